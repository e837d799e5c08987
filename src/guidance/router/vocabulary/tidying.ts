// The code as it is: restructuring it, searching it for faults, and asking about it.
import { phrases, type Signal } from '../phrases';

export const RESTRUCTURE = phrases(`
  refactor(ing)?|restructur(e|ing)|reorgani[sz](e|ing)|clean(ing)?[ -]?up|clean ~ up|tidy|untangle|decouple
  de-?dup(e|licate)|consolidate|modulari[sz]e|dry (up|out)|tech(nical)? debt|code quality|maintainab(le|ility)
  readab(le|ility)(?! (on|in dark))|testab(le|ility)|(cyclomatic |the )complexity|early returns
  separation of concerns|does too (much|many)
  make ~ (cleaner|simpler|tidier|more (modular|readable|maintainable))
  easier to (read|maintain|test|follow|understand)|for consistency|(naming|code|style) (more )?consistent
  (introduce|apply|adopt) (the|a) ~ pattern
  (dead|unused|duplicated?|repeated|redundant|copy[ -]pasted?) (code|logic|imports|functions?|helpers?|variables|methods)
  ^(extract|inline|simplify|rename|unify|moderni[sz]e|flatten|standardi[sz]e(?! on)|streamline|factor out|encapsulate)
  ^(split|break up|break|merge|move|pull|separate|collapse|combine) …(files?|class(es)?|functions?|modules?|components?|methods?|helpers?|packages?|utils?|services?|hooks?|folders?|logic|[.][a-z]{1,4})
  (migrate|convert|move|switch|port|replace|rewrite|change)… (to|with|into|using|around) ~ (pattern|hooks|async/await|async await|promises|typescript|composition api|function(al)? components|esm|es modules|dependency injection|repositor(y|ies)|constants|enums?)
  重构|解耦|技术债|代码质量|可读性|可维护性|可测试?性
  (抽|提)(取|离|出来?|成|到).{0,12}(函数|方法|组件|模块|类|公共|工具|hook|常量|接口|文件|层)|抽(取|离|出)
  (重复|冗余|无用|废弃|没用到?|未使用|死)的?(代码|逻辑|函数|import|依赖)|(代码|逻辑).{0,4}去重
  (整理|清理|精简|简化|收拾|合并(?!的)|收敛|统一|理顺|重组|重新组织).{0,14}(代码|逻辑|函数|模块|目录|文件|命名|结构|类|组件|写法|实现)
  (代码|逻辑|函数|目录|命名|结构).{0,10}(整理|清理|精简|简化|收拾|合并|理一理|理顺)|重命名|改个?名|模块化|拆分
  拆(开|小|一下|一拆|成|出)
  (改|换|迁移|改写|改造|重写)(成|为|到|用).{0,14}(模式|hooks?|async|typescript|ts|组合式|函数式?组件|依赖注入|写法)
`);

export const SPEED_UP = phrases(`
  speed(ing)? up|optimi[sz](e|ing|ation)|make …(faster|quicker|snappier|more efficient)
  (improve|boost|better|tune|increase) ~ (performance|speed|latency|throughput|(load|startup|response|build) times?)
  (reduce|cut|shrink|lower) ~ (latency|memory|bundle|(load|startup|response|build) times?)
  优化|提速|加速|加快|(提升|提高|改善|改进).{0,10}(性能|速度|效率)|快一?[点些]|更快
  (减少|降低|减小).{0,8}(内存|耗时|体积|延迟)
`);

const FAULTS = phrases(`
  bugs|issues|problems|vulnerabilit(y|ies)|risks|flaws|weakness(es)?|holes|smells|leaks|bottlenecks|hot ?spots
  injections?|xss|csrf|secrets|race conditions|tech(nical)? debt|security|anti-?patterns
  anything (wrong|risky|suspicious|dangerous|fishy)|dead code
`);

const FAULTS_ZH = '(问题|bug|漏洞|隐患|风险|坏味道|毛病|瓶颈|缺陷|技术债|注入|泄漏|泄露|坑|安全性?|优化的)';

/** What only a programmer sees. */
const CODE = phrases(`
  code(base)?|class(es)?|functions?|methods?|handlers?|helpers?|controllers?|variables?|modules?|imports|utils
  ifs|conditionals|callbacks|constants|magic (strings|values)|switch|wrappers?|abstractions?|interfaces
  singletons?|global state|globals|boilerplate|naming|logic|packages?|layers?
  [a-z]+(service|manager|controller|util|helper)s?
  代码|函数|(?<![分种品人])类(?![型别似目])|变量|命名|模块|组件|逻辑|写法|目录|职责|依赖|常量
  if ?else
  回调|(策略|工厂|单例|观察者|设计)模式
`);

const RESHAPING = phrases(`
  ^(pull|move|merge|replace|remove|delete|drop|get rid of|split|break|combine|reduce|shorten|shrink|separate|isolate|centrali[sz]e|wrap|convert|turn|swap|eliminate|collapse|trim|prune|organi[sz]e|improve|redo)
  too (many|much|long|big|complex)|identical|(all )?the same|everywhere|all over|scattered|inconsistent
  confusing|ugly|hacky|instead of|in favou?r of|pointless|smell(s|y)?|overcomplicated|over-?engineered
  挪|搬|移到|分开|分离|合并(?!的)|合成|统一|划分|归类|归拢|删掉|去掉|干掉|消除|抽|换掉|替换|简化|改写|复用
  不清|太(多|长|大|随意|杂|绕|深)|一样的|散落|到处|混乱|难看|难懂|看不下去|烂|丑|啰嗦|冗长|重新(写|划|组织)
`);

export const TIDYING: readonly Signal[] = [
  {
    for: ['refactor'],
    weight: 6,
    role: 'order',
    phrases: RESTRUCTURE,
    unless: phrases(`
      ^add (a|an)
      加一?个
      (since|after) (the |our |that )?(last )?refactor(ing)?
      重构(之|以|完)?后|重命名.{0,6}(功能|失败|报错|后)
      rename ~ (fails|crashes|button)
    `),
  },
  { for: ['refactor'], weight: 4.5, phrases: SPEED_UP },
  {
    for: ['refactor'],
    weight: 6,
    role: 'order',
    phrases: phrases(`
      (without|no|not|don't) (chang(e|es|ing)|alter(ing)?|affect(ing)?|touch(ing)?) (in |to |any |the |its |their |external )*(behaviou?r|functionality|what it does|output)
      (same|identical|preserv(e|ing)|keep(ing)?( the)?) behaviou?r
      behaviou?r (must |should )?(stays?|remains?|unchanged|is the same)
      no (behaviou?r(al)?|functional) changes?
      (行为|功能|逻辑|接口|输出)(保持|都|完全|要)?(不变|不动|别变|不改)
      不(改变?|影响|动)(任何|现有|原有|外部|对外)*的?(行为|功能)
    `),
  },
  {
    for: ['refactor'],
    weight: 4.5,
    phrases: phrases(`
      ^rewrite|spaghetti|god (class|object)|(a|such a|total) mess|messy|tangled|bloated|convoluted|unwieldy
      unmaintainable|copy[ -]past(e|ed)|duplication|magic numbers|idiomatic|pay (down|off)… debt|^fold
      circular (dependenc(y|ies)|imports?)|tightly coupled|deeply nested|hard to (read|maintain|follow|test)
      (file|class|function|method|module|component|controller)… (too (big|long|large|complex|many)|huge|enormous)
      [0-9]{3,}[ -]lines?|(duplicated|repeated) (in|across)|same (code|logic)
      ^(remove|delete|drop|get rid of) ~ (unused|dead|legacy|deprecated|obsolete)
      重写|屎山|臃肿|耦合|太乱|很乱|乱七八糟|一团|难以?维护|没法维护|不好维护|复制粘贴|魔法数|循环(依赖|引用)
      合(成|为)一个|(重复|冗余)太多|嵌套太|(文件|函数|类|方法|组件|模块).{0,6}太(长|大|复杂)
      [0-9千百]{1,4}多?行了|[千百]多?行|封装|^(清理|精简|简化)|挪到
    `),
  },
  {
    for: ['audit'],
    weight: 8,
    role: 'order',
    phrases: phrases(`
      once-over|what ${FAULTS} (you can|there are|exist)
      (assess|evaluate|check|review|rate) ~ (quality|health|security|robustness)
      (有|哪些|哪里|哪儿).{0,4}(可以|值得|需要|能)(优化|改进|重构)
      (检查|评估|看看).{0,12}(代码质量|安全性|健壮性)
      (tell me|see|find out) what('s| is)? (risky|wrong|fragile|dangerous|could break)
      (more|other|similar) (bugs|issues|problems) like|weak (spots|points)|^(is|are) …(secure|safe|vulnerable)
      ^(sweep|scan|comb|check) (… )?for|^find (anything|everything|anywhere|all (the )?places)
      (排查|检查|查|扫|过|审)一遍|(列出|找出|盘点|梳理|列一?下).{0,8}(问题|技术债|风险)|挑.{0,2}(毛病|刺)
      类似的(问题|bug)
      audit|(security|code|performance|quality|health)[ -](review|scan|check|sweep|assessment)
      (scan|sweep|comb|check|review|inspect|examine|search|look|go|screen|analy[sz]e)…(?<= )for ~ ${FAULTS}
      ^(hunt|look|scan|check) for ~ ${FAULTS}
      ^(find|list|identify|spot|uncover|surface|flag|hunt down) ~ ${FAULTS}
      (are there|is there|see if there are|has|have|tell me) (any|anything) ~ ${FAULTS}|^are there ~ ${FAULTS}
      (what|which) ~ ${FAULTS} (are|does|do|might|could)|(potential|hidden|latent|lurking) ~ ${FAULTS}
      what could go wrong|pen ?test
      审计|审查|走查|巡检|代码(评审|检查)|体检
      (thorough|full|careful|deep) (check|review|inspection|scan)
      安全(检查|扫描|评估)
      (扫|检查|排查|查|看|找|过|review|盘|评估).{0,24}(有没有|有无|是否有|是否存在|有哪些|有什么|有啥|哪些|潜在).{0,10}${FAULTS_ZH}
      (有没有|有哪些|有什么|是否存在).{0,6}(漏洞|隐患|风险|bug)|隐患
      (找找|找一?下|找出|挑挑|扫).{0,16}${FAULTS_ZH}|(全面|系统性?地?|整体)(排查|检查|扫)
    `),
    unless: phrases(`architecture (doc|check|health)|架构(文档|体检|检查)`),
  },
  {
    for: ['audit'],
    weight: 4,
    phrases: phrases(`
      ^(review|scan|inspect|assess|sweep|vet)(?! [a-z]+s [a-z]+ (as|in|on|twice|wrong))
      ^(go (over|through)|look over)|how (secure|safe|healthy)|health of
      ^扫|扫一[遍下]|过一遍|质量(怎么样|如何)|^(检查|评估)|安不安全
    `),
  },
  {
    for: ['explore'],
    weight: 6,
    role: 'order',
    phrases: phrases(`
      ^how (does|is|are|do(?! (i|we) (fix|stop))|did|was)|^where (is|are|does|do|in)
      ^what('s| is| are) the(?! (next|status|best|right|weak|plan|problem))
      ^what (does|do|happens|calls|uses|triggers|depends|is the (difference|purpose|flow|role))
      ^(which|what) (files?|modules?|class(es)?|functions?|parts?|services?|components?|code|tables?|endpoints?)
      ^who (calls|uses|owns|writes)
      ^(explain(?! …in the (docs|readme))|describe(?! …(docs?|document))|explore|trace|research|study|understand|know|learn (how|about|what|where)|walk (me )?through|take me through|read through|dig into|get familiar|familiari[sz]e)
      ^look at (how|where|what)|^(show|tell|teach) me (how|where|what|which|about)
      ^(find out|figure out|look into|investigate|see|check|find|map out) (how|where|what(?! to )|which|whether|who)
      (overview|tour) of|curious (how|what|about|why)|don't (understand|get) (how|what)
      (怎么|如何|怎样|咋)(样)?.{0,8}(实现|工作|运作|运行|处理|做|走|流转|调用|设计|组织|加载|计算|算|存|生成|校验|传递?|管理|触发|来|跑起来|串起来|交互|通信)的
      是(怎么|如何|怎样|咋)(?!回事)|在哪(里|儿|个|些)?
      哪(里|儿|些|个).{0,8}(调用|用到|用了|定义|处理|负责|依赖|引用)|谁在?(调用|用)
      (是|用来)(干|做)(什么|啥|嘛)|(什么|啥)(作用|区别|关系|意思|样的)|原理|调研|探索|研究一?下
      (了解|熟悉|理解|解释|搞懂|弄懂|搞清楚?|弄清楚?|摸清|摸)(一下|下|一摸)
      ^(了解|熟悉|解释|搞懂|弄懂|搞清|弄清|摸清|知道|讲讲|讲一?下|说说|介绍)|带我
      (读|看)一?[下遍].{0,10}(代码|源码|实现)|会发生什么|会怎么?样|什么时候|用的(什么|啥|哪)|看不懂|讲一?下
      调用链
    `),
  },
  {
    for: ['explore'],
    weight: 3,
    phrases: phrases(`
      ^(investigate|look into|describe|summari[sz]e|analy[sz]e)|how ~ works?
      ^(捋|看看|看一?下|梳理|分析|查一?下|理一?下)
    `),
  },
  { for: ['refactor'], weight: 4, phrases: RESHAPING, with: CODE },
  {
    for: ['issue'],
    weight: 4,
    phrases: phrases(`
      ^(look into|investigate|find out|figure out|check|see) why
      (查|看)一?[下查看]?为(什么|啥)
    `),
  },
];
