// What is kept for later: a lesson looks back, a trick prescribes, a decision binds, an exploration describes.
import { phrases, type Signal } from '../phrases';
import { FAILURE, FIX, SOLVED } from './trouble';

export const RECORD = phrases(`
  (^|and |to )(record|note|log|capture|document|save|keep|remember|archive|journal|preserve) (this|that|it|these|what|why|how we|(the|our|my|a|an|today's) ~ (findings?|decision|lessons?|cause|fix|hotfix|outcome|conclusions?|results|investigation|discovery|gotcha|incident|note|record|choice|rationale))
  (write|jot|note|put|get) (this |that |it |these |them )?down|write (this |that |it )?up|(make|take|leave|add|write|keep) a (quick )?(note|record)|worth (recording|noting|remembering|writing|keeping|documenting|saving)|for (future reference|the record|posterity|next time)|note to self|journal entry|(in|to) the journal|knowledge base
  记(录)?(一下|下来?|一笔|一记|个笔记|住|上)|^记录|记录(在案|起来|到|成)|写下来|沉淀|存档|归档一?下|留个?档|留个(记录|底)|值得记|备忘|存(一下|下来|起来)|知识库|(做|写)个(记录|笔记)
`);

export const DECIDED = phrases(`
  (we|i|team|they)('ve| have| has)? (just |all |finally |already )?(decided|agreed|chose|chosen|settled|picked|opted|went with|standardi[sz]ed)|we('re| are| will|'ll) (going|go|sticking|stick|standardi[sz]ing) (with|on|to use)|decision|adr
  决定|决策|敲定|拍板|定下来|定了|商定|选定|选了|达成一致|说好了?
`);

const RULE = phrases(`
  conventions?|(coding|code|team|naming|project) (standards?|style|rules?|guidelines?|policy)|(a|the|new|hard|our) (rule|policy|constraint)(?= ?($|that|is|:))|^(rule|policy|constraint)$|tech(nology)? (stack|choice|selection)|standardi[sz]e on|^(ban|forbid|mandate|adopt)|(is|are) (banned|forbidden|prohibited|mandatory|off limits)
  (all|every|no|any) [^,]{1,40} (must|shall|ha(s|ve) to|may)|must (always|never)|we (always|never|only use|don't use|will (always|never|only))|^(never|no more)|nobody (may|should)|no one (may|should)|not allowed to
  规约|约定|规范|规矩|规定|准则|选型|技术栈|约束|一律|禁止(使用|用|直接|在|引入)|严禁|不准(用|再|直接)|不许|不得|不允许(使用|用|直接|在)|都(必须|要|得|用|走|统一)|必须|统一(用|使用|采用|走|按)|只(能|准|允许)用
`);

const FROM_NOW_ON = phrases(`
  from now on|going forward|from here on|henceforth|in (the )?future|^always|(?<![^ ,:。;们])(以后|今后|往后|后续)|从(现在|今天|今)(开始|起|以后)
`);

const RECIPE = phrases(`
  tricks?|tips?|recipes?|snippets?|techniques?|idioms?|one-?liner|cheat ?sheet|life ?hack|best practice|(neat|handy|nice|useful|reusable|clever|good|cool|nifty|simple|reliable) (little )?(way|pattern|approach|hack|method|command|workaround)
  (right|best|proper|correct|recommended|easiest|cleanest) way to|the way to|here's how|this is how|(do|write|use) it (like this|this way)|(this|that|the) pattern|(whenever|next time|any time) (you|we|i) (need|want|have)|(can|to|for) reuse
  技巧|窍门|诀窍|妙招|小招|绝招|套路|配方|处方|最佳实践|正确(姿势|用法|写法|做法|方式|打开方式)|(好用|巧妙|通用|实用|不错|推荐|可复用|方便)的(小)?(写法|方法|办法|做法|模式|用法|命令)|(就|都|可以|照着?|应该)这[么样](做|写|用|干|处理|搞)|代码片段|这[个种](写法|用法|做法|模式|办法|招)|(下次|以后).{0,14}(复用|照着|直接用|套用)
`);

const LESSON = phrases(`
  lessons?|learn(ed|t)|learnings?|til|pitfalls?|gotchas?|post[ -]?mortem|retro(spective)?|takeaways?|the hard way|(bit|burned|burnt|tripped|caught) (me|us)|(got|been|was|were) (bitten|burned|burnt|tripped)|footgun|trap|in hindsight|what went wrong
  (doesn't|don't|never|won't) (happen|repeat|hit|make|fall|bite)… again|(nobody|no one) (else )?(hits|repeats|falls|makes|wastes|has to)|same mistake|watch out|beware
  踩(了|过|到|的)?.{0,4}坑|[个的大巨深]坑|坑[了点]|被坑|避坑|教训|经验|复盘|心得|吃了?.{0,2}亏|翻车|学到|(别|不要|避免|免得|防止).{0,6}再(犯|踩|掉|遇)|重蹈|前车之鉴|回顾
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
    phrases: phrases(
      `${FAILURE}|incident|outage|hotfix|findings?|found|discovered|investigation|debugging|cause|ran into|mistake|事故|排查|发现|原因|根因|遇到|问题`,
    ),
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
    phrases: phrases(
      `how to|pattern|usage|approach|workaround|command|reusable|way (to|of)|用法|写法|做法|方法|办法|命令|复用|模式|怎么(用|写|做)|如何`,
    ),
    with: RECORD,
  },
  {
    for: ['trick'],
    weight: 3.5,
    phrases: phrases(
      `^(to|when|whenever) [a-z]+…(use|wrap|pass|call)|^use … (to|when|whenever)|^next time|you can (just )?(use|pass|run)|下次|(可以|记得|建议)用|就(行|好|可以)了?$`,
    ),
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
    unless: phrases(`^(add|how|what|where|which)|be able to|加一?个|是什么|有哪些|不规范|才能|才会`),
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
      ^should (we|i) (use|go with|pick|choose|adopt|switch|stay|stick)|^(choose|pick|decide|select|settle) (between|on|whether|which|a|an)|which ~ should we (use|pick|choose|adopt|go)|^we('ll| will)? (use|pick) … (over|instead of|rather than|not)
      (用|选).{1,20}还是|选(哪个|哪种|什么|择哪)|(该|应该)用(哪|什么)
    `),
  },
  {
    for: ['explore'],
    weight: 9,
    role: 'order',
    phrases: phrases(
      `how ~ (currently )?works?|(currently|today) works?|(调研|探索)(结果|结论)|现状|(现在|目前|当前)是(怎么|如何)`,
    ),
    with: RECORD,
  },
];
