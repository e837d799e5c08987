// What is kept for later: a lesson looks back, a trick prescribes, a decision binds, an exploration describes.
import { phrases, type Signal } from '../phrases';
import { QUESTION, WISH } from './moods';
import { FAILURE, FIX, SOLVED } from './trouble';

export const RECORD = phrases(`
  (^|and |to )(record|note|log|capture|document|save|keep|remember|archive|journal|preserve) (this|that|it|these|what|why|how(?! to …for (new|user|dev))|(the|our|my|a|an|today's) ~ (findings?|decision|lessons?|cause|fix|hotfix|outcome|conclusions?|results|investigation|discovery|gotcha|incident|mistakes?|usage|pattern|approach|workaround|note|record|choice|rationale))
  (write|jot|note|put|get) (this |that |it |these |them )?down|write (this |that |it )?up
  (make|take|leave|add|write|keep) a (quick )?(note|record)|(let's|to) remember (that|this)$
  worth (reusing|recording|noting|remembering|writing|keeping|documenting|saving)
  for (future reference|the record|posterity|next time)|note to self|journal entry|(in|to) the journal
  (in|to) (the|our) knowledge base
  记(录)?(一下|下来?|一笔|一记|个|住(?!用户|上次|密码|登录)|上)|^记录(?!列表|页|数)|记录(在案|起来|到|成)
  写下来|沉淀|存档|归档一?下|留个?档|留个(记录|底)|值得记|收藏起来|总结(?!功能|按钮|页)|备忘
  存(一下|下来|起来)|知识库|(做|写)个(记录|笔记)|写个?文档(?=给(大家|团队))
`);

export const DECIDED = phrases(`
  (we|i|team|they)('ve| have| has)? (just |all |finally |already )?(decided|agreed|chose|chosen|settled|picked|opted|went with|standardi[sz]ed)
  we('re| are| will|'ll) (going|go|sticking|stick|standardi[sz]ing) (with|on|to use)|decision|adr
  决定|决策|敲定|拍板|定下来|商定|(?<![^ ,我们就已经])(定了|选定)|我们.{0,3}选
  (it's|that's|is) settled|(our|the) choice of
  就定|为(什么|啥)(选|用|不用)
  why we (chose|use|picked|went)|^lock in
  达成一致|说好了?|商量好
`);

const RULE = phrases(`
  conventions?|(coding|code|team|naming|project) (standards?|style|rules?|guidelines?|policy)
  (a|the|new|hard|our) (rule|policy|constraint)(?= ?($|that|is|:))|^(rule|policy|constraint)$
  (our|the|team) (standard|default choice)$|make it (a rule|official|policy)
  tech(nology)? (stack|choice|selection)|standardi[sz]e on|^(ban|forbid|mandate|adopt)
  (is|are) (banned|forbidden|prohibited|mandatory|off limits)
  (all|every|no|any) [^,]{1,40} (must|shall|ha(s|ve) to|may)|must (always|never)
  we (always|never(?! [a-z]+(ed|ote|ade|ad|ot|ilt) )|only use|don't use|will (always|never|only))
  ^(never|no more)|^ever$|nobody (may|should)|no one (may|should)|not allowed to
  规约|约定|规范|规矩|规定|准则|选型|技术栈|约束|一律|禁止(使用|用|直接|在|引入)|严禁|不准(用|再|直接)|不许
  不得|不允许再?(使用|用|直接|在)|不再(使用|用)|不要再用|都(必须|要|得|用|走|统一)|必须
  统一(用|使用|采用|走|按)|只(能|准|允许)用
`);

const FROM_NOW_ON = phrases(`
  from now on|going forward|from here on|henceforth|in (the )?future|^always
  (?<![^ ,:。;们])(以后|今后|往后|后续)|从(现在|今天|今)(开始|起|以后)
`);

const RECIPE = phrases(`
  tricks?|tips?(?! (jar|amount))|(a|this|the) recipe (for|to)|snippets?|techniques?|idioms?|one-?liner
  cheat ?sheet|life ?hack|best practice
  (neat|clean|elegant|handy|nice|useful|reusable|clever|good|cool|nifty|simple|reliable) (little )?(way|pattern|approach|hack|method|command|workaround)
  (right|best|proper|correct|recommended|easiest|cleanest) way to|the way to|here's how|this is how
  (do|write|use|handle) …(like this|this way)$|(this|that|the) pattern(?! for (file|url))|^handy|worth reusing
  add a tip|(whenever|next time|any time) (you|we|i) (need|want|have)|(can|to|for) reuse
  (approach|pattern|command|method)… for later|so we can copy
  技巧|窍门|诀窍|妙招|这招|小招|绝招|套路|(?<!分)配方|最佳实践|正确(姿势|用法|写法|做法|方式|打开方式)
  好(办法|方法)|(好用|巧妙|通用|实用|不错|推荐|可复用|方便)的(小)?(写法|方法|办法|做法|模式|用法|命令)
  (就|都|可以|照着?|应该)这[么样](做|写|用|干|处理|搞)|代码片段|这[个种](写法|用法|做法|模式|办法|招)
  (模式|写法|方法|做法|思路).{0,3}可以复用|(下次|以后).{0,14}(复用|照着|直接用|套用)
`);

const LESSON = phrases(`
  lessons?|learn(ed|t)|learnings?|til|pitfalls?|gotchas?|post[ -]?mortem|retro(spective)?|takeaways?
  the hard way|(bit|burned|burnt|tripped|caught) (me|us)|(got|been|was|were) (bitten|burned|burnt|tripped)
  footgun|trap|in hindsight|went wrong
  吃一堑|长个?记性
  (doesn't|don't|never|won't) (happen|repeat|hit|make|fall|bite)… again
  (nobody|no one) (else )?(hits|repeats|falls|makes|wastes|has to)|same mistake|(don't|never|won't) repeat
  backfired|watch out|beware
  踩(了|过|到|的)?.{0,4}坑|踩过|收获|[个的大巨深有]坑|犯的错|坑[了点惨死]|被坑|避坑|教训|经验|复盘|心得
  吃了?.{0,2}亏|翻车|学到|(别|不要|避免|免得|防止).{0,6}再(犯|踩|掉|遇)|重蹈|前车之鉴|回顾
`);

export const NOTES: readonly Signal[] = [
  { for: ['learning', 'trick', 'decision'], weight: 6, role: 'order', phrases: RECORD },
  { for: ['learning'], weight: 7, role: 'order', phrases: LESSON },
  {
    for: ['learning'],
    weight: 6,
    role: 'order',
    phrases: SOLVED,
    unless: phrases(`${FIX}|still|again$|还是|仍然|又`),
  },
  {
    for: ['learning'],
    weight: 3,
    phrases: phrases(`
      ${FAILURE}|incident|outage|hotfix|findings?|found (that|out)|discovered|investigation|debugging|cause
      ran into|(we|i) (hit|tried|had|saw|forgot|missed|assumed|thought)|problem|nasty|because|came down to
      mistake
      这次|上次|刚才|昨|导致|事故|排查|发现(?!一?个)|原因|根因|遇到|问题
    `),
    with: RECORD,
  },
  {
    for: ['trick'],
    weight: 7,
    role: 'order',
    phrases: RECIPE,
    unless: phrases(`^add (a|an) (?!trick|tip|recipe)|tool ?tip|加一?个`),
  },
  {
    for: ['trick'],
    weight: 4,
    phrases: phrases(`
      how to|pattern|usage|approach|workaround|command|reusable|way (to|of)
      用法|写法|做法|方法|办法|命令|复用|模式|模板|通用|还能用
      lets you|handy
      怎么(用|写|做)|如何
    `),
    with: RECORD,
  },
  {
    for: ['trick'],
    weight: 3.5,
    phrases: phrases(`
      ^(to|when|whenever) [a-z]+…(use|wrap|pass|call)|^use … (to|when|whenever)|^next time
      you can (just )?(use|pass|run)
      下次|(可以|记得|建议)用|用.{1,20}就(行|可以)了?$
    `),
  },
  {
    for: ['decision'],
    weight: 6.5,
    role: 'order',
    phrases: DECIDED,
    unless: phrases(`requirements?|需求|(how|where) (is|does)|怎么决定`),
  },
  {
    for: ['decision'],
    weight: 5.5,
    role: 'order',
    phrases: RULE,
    unless: phrases(`
      ^(add|how|what|where|which)|be able to
      加一?个|是什么|有哪些|不规范|才能|才会|都要(重新|等|手动)
    `),
  },
  {
    for: ['decision'],
    weight: 5,
    role: 'order',
    phrases: FROM_NOW_ON,
    unless: phrases(`${RECIPE}|${LESSON}`),
  },
  {
    for: ['decision'],
    weight: 7,
    role: 'order',
    phrases: phrases(`
      ^should (we|i) (use|go with|pick|choose|adopt|switch|stay|stick)
      ^(choose|pick|decide|select|settle) (between|on|whether|which|a|an)
      which ~ should we (use|pick|choose|adopt|go)|^[^ ]+ (or|vs[.]?|versus) [^ ]+( for …)?[?]$
      ^we('ll| will)? (use|pick) … (over|instead of|rather than|not)
      (用|选).{1,20}还是|选(哪个|哪种|什么|择哪)|(该|应该)用(哪|什么)
    `),
  },
  {
    for: ['explore'],
    weight: 9,
    role: 'order',
    phrases: phrases(`
      how ~ (currently )?works?|(currently|today) works?
      (调研|探索)(结果|结论)|现状|(现在|目前|当前)是(怎么|如何)
    `),
    with: RECORD,
  },
  // A complaint stays one, whatever its subject is called: "the tips panel crashes", "知识库页面打不开".
  {
    for: ['issue'],
    weight: 8,
    role: 'order',
    phrases: phrases(`
      ^(the|my|our) ((?!that |which |when |if |why |how |we |i )[^ ]+ ){1,4}(crashes|fails|hangs|freezes|throws|is (broken|failing|blank|down)|(doesn't|won't|isn't) (work|load|open|render)(ing)?)
      (?<!(防止|避免|处理|模拟|监控|为什么|是否|会不会).{0,12})(崩溃|闪退|报错|卡死|白屏|没反应|失败|打不开|不生效|加载不出来)了?$
    `),
    unless: phrases(`${RECORD}|${SOLVED}|${LESSON}|${QUESTION}|${WISH}|^(if|when|如果|当)`),
  },
];
