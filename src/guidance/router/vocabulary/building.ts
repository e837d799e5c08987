// Something new: one feature, too much for one, or not yet clear.
import { phrases, type Signal } from '../phrases';
import { FINITE_VERB, STATEMENT } from './moods';
import { RESTRUCTURE } from './tidying';
import { FAILURE } from './trouble';

const BUILD = phrases(`
  add|implement|build|create|introduce|provide|offer|develop|make|design|ship|set up|put|include|expose|give
  write|need|want|like|have|get|launch|roll out|stand up
`);

/** After a first word that could be a verb: "create order returns nothing" is about the thing called create order. */
const NO_NOUN = `(?! ((?!how |what |whether |that |which |when |if |so |where |who )[^ ]+ ){0,3}(${FINITE_VERB} |(?<!^[a-z]+ )[a-z]+ed (the|an?|on|from) ))`;

const NO_NOUN_ZH =
  '(?!.{0,14}(之?后|时|的时候).{0,10}(没|不|了$)|.{0,10}(没有?|不了|不上|少一|打开是|会把|就会))';

const BUILD_ZH = '(做|搞|弄|建|搭|加|上|要|来|整|实现|开发|设计|引入|新增|打造|构建|建设|接入)';

/** An addition beside something else that is asked for. */
export const ADDITION = phrases(`
  (^|and |then |also |plus |while you're at it )(add|implement|support|accept|allow|enable|offer|let (users|people|customers|them)|start (accepting|supporting)|introduce (a )?new)(?! (more |some |unit |missing )*(tests?|types|comments))
  (while|and|by) (also )?(adding|supporting|accepting|allowing)
  (so (that )?|and make )(it|we|users|they) (can )?(also )?(supports?|accepts?|takes?|pay|handles?)
  to (also )?(support|accept)|with (added )?support for|new (feature|capability|functionality)
  (^|并|再|同时|且|以|顺带)(新增|增加|添加|加上|加入|加个|加一个|支持|接入|接受|允许)(?!.{0,4}(测试|注释))
`);

export const CROSS_CUTTING = phrases(`
  (across|throughout|all over|everywhere in) (the |our |all |every )*(entire |whole )?(app|application|product|platform|system|stack|site|services|microservices|layers|clients|apps|subsystems|platforms)
  (app|application|product|platform|system|site|company)[ -]wide|cross[ -]cutting|work ?streams?
  (multiple|several|many|all( of)?( our| the)?|every|three|four|five) (services?|subsystems?|layers?|teams)
  (in|to|for|on) (all|every) (the |our )?(pages?|screens?|modules?|apps?) and
  (separate|parallel|independent) (tracks|streams|efforts)|pipeline… [a-z]+, [a-z]+,? and [a-z]+
  (in|to|for|on) (the |our )?(entire|whole) (app|application|product|platform|system|site)
  every (part|corner|area) of the|full[ -]stack
  (front[ -]?end|ui|client|web).{1,20}(back[ -]?end|api|server).{1,20}(database|db|storage|schema|mobile|infra)
  (database|db|schema).{1,20}(back[ -]?end|api|server).{1,20}(front[ -]?end|ui|client)
  全站|全平台|全链路|全栈|全端|全系统|全应用|全产品|整个(应用|产品|平台|系统|app|网站)
  跨(多个)?(服务|系统|团队|层|端)|(多个|所有|各个)(微?服务|子系统|端|团队|模块)|并行(推进|开发)
  (流水线|ci/cd).{0,16}、.{1,8}[、和及与]|[三四五多几3-9][条个](并行的?)?(工作流|工作线|线|方向)
  前端.{0,8}后端.{0,8}(数据库|存储|移动端)|前后端.{0,4}数据库|数据库.{0,8}(后端|接口).{0,8}前端
`);

const SYSTEM = phrases(`
  (sub)?system|platform|suite|marketplace|cent(er|re)|portal|engine|infrastructure|ecosystem|back ?office|crm
  cms|erp|(mobile|ios|android|desktop) (app|client|version)
`);

const VAGUE = phrases(`
  brainstorm(ing)?|(an|some|this|a (rough|vague|fuzzy|half[ -]baked|loose|crazy)) ideas?
  (vague|fuzzy|half[ -](baked|formed)|hazy)|(any|need|for) ideas|ideas (for|on|about)|spitball(ing)?
  torn (on|about|between)|no clue (how|what)|what to do about|(a|this|some) ([^ ]+ )?(thought|notion|hunch)
  no (concrete|clear|firm|real) (plan|idea|shape|direction)|nothing concrete
  (figure|work) out what (to|we|i) |keep (thinking|wondering)|not sure (this|it|that)|do something
  (kick|bounce|toss|throw)(ing)? (some ideas |ideas |it |this )?around
  (not|n't) (really |quite |yet |entirely |too )?(sure|certain|clear|know) (yet )?(what|how|whether|if|where|about|which|exactly)
  (unsure|no idea|unclear) (what|how|whether|if|where|about)|not sure( yet)?$
  don't (really )?know (yet )?(what|how|whether|if|where)
  haven't (really |quite |fully |yet )?(figured|thought|worked|decided|made up)
  (think|talk|chat) (it |this |that )?(through|over|out loud)|^(talk|chat|discuss|think about|ponder)
  (toying|playing) with|mulling|been (thinking|wondering)|thinking (about|of)|what if we|^what if
  i wonder (if|whether) we|wondering (if|whether)|makes? sense$|riff
  (a few|some|different|possible) (directions|possibilities|angles)|don't know (exactly|quite|really|yet)
  something (to|that) (help|make|get|keep)|(would|does) it make sense
  (is it|would it be|might be) worth(?! (not|record|writ|remember))
  something (like|around|along|to do with|with|about|social|for)|some (kind|sort|form) of
  somehow (make|improve)
  头脑风暴|脑暴|(有|一|些|的)个?.{0,3}(想法|点子|念头|idea|构想|灵感)
  [没未不](有|太|怎么|完全)?(想好|想清楚|想明白|想透|成熟|成[型形])|拿不准|说不清|说不上来|模糊的
  (比较|很|还|有点)模糊|没(有|什么|啥)?(头绪|思路|方向)|在(想|考虑)(要不要|能不能|是不是|怎么)|雏形|苗头
  新花样|(想法|思路|需求).{0,4}(零散|模糊|乱|粗|不清)|(细节|方案|方向|具体).{0,4}[没未不](定|想|清楚|明确)
  大概想|隐约|初步的?(想|构)|(捋|理)一?[下捋理].{0,2}(思路|想法)|聊聊|聊一?[下聊]|讨论|探讨|商量(?!好|过|定)
  琢磨|想想|一起想|发散|碰一?碰
  (不知道|不太?确定|不清楚|没定).{0,8}(做|怎么(弄|搞)|要的?是?(什么|啥)|是不是|要不要|该|从哪|下手|入手|方向|值|形式|算不算|具体)
  值不值得做|有没有必要|有没有搞头|之类的|(?<![是干做])什么的$|(做|搞|弄|加)点(什么|啥|.{0,8}东西)
`);

export const BUILDING: readonly Signal[] = [
  {
    for: ['feature'],
    weight: 5,
    role: 'order',
    phrases: phrases(`
      ^(add|implement|build|create|introduce|provide|offer|develop|ship|set up|put|include|expose|show|display|send|integrate|enable|support|allow|generate|make) (a|an|the|some|another|new|more|support|two|it possible)
      ^implement
      ^(let|allow|enable|give) (the |our |an? )?([a-z]+s|me|us|people|them|user|admin|anyone|everyone|staff)
      (should|to|must) be able to|(ability|option|possibility|a way) to(?<!there a way to)|feature request
      (?<!the )new feature|would be (really |so )?(nice|great|good|cool|handy|useful|helpful)
      it'd be (nice|great|good|cool|handy|useful|helpful)|nice to have|i wish
      ^as an? [a-z ]+ i (want|need|would)
      (^|(i|we|users?|customers?|people)('d| would)? )(need|want|like|love) (a|an|some|support)
      (can|could) (we|i) (have|get)|(are|keep|been) asking for|(asked|ask) for (a|an)
      (加|添加|增加|新增|实现|开发|提供|放)(上|入)?(一个|个|一项|一种|一套|一列|一栏)
      (添加|增加|新增|实现|开发|提供|加|做).{0,24}(功能|能力|支持|选项|入口|开关|特性)$
      (?<!这个)新功能(?!上线|导致)|新特性|^(支持|实现|允许|接入|集成|对接)${NO_NOUN_ZH}
      ^(给|为|在).{1,24}(加上|加入|增加|添加|新增|加|支持|提供|接入)(?!载|密|班|速)|^让.{1,14}(可以|能|支持)
      要是.{1,30}就好了|(希望|最好|想要?)(能|可以|有|支持)|(想要|需要)一?个
    `),
  },
  {
    for: ['feature'],
    weight: 3.5,
    phrases: phrases(`
      ^(add|build|create|introduce|provide|offer|develop|include|expose|integrate|enable|support|allow|let|hook|wire|set up|bump|upgrade|locali[sz]e|translate|extend)${NO_NOUN}
      ^(show|display|send|notify|email|alert|warn|remind|export|import|sort|filter|group|paginate|highlight|hide|remember|save|store|sync|cache|retry|validate|limit|require|schedule|encrypt|track|log|print|redirect|disable|block|prevent|accept|attach|embed|preview|archive|connect|generate|ask|prompt|auto-?[a-z]+|automatically)(?= )(?! (button|page|of) )${NO_NOUN}
      ^make(?! sure)(?= )|^(how|what) about|^handle …gracefully|i want to be|i'd (like|love) (that|it|to)
      would (really )?help|should (also )?(support|have|offer|allow|let|remember|accept|include|get)
      needs? (a|an|to support)|(there's|there is|have|has) no (way|option|button)
      (doesn't|don't) (support|have|offer)|support for|support$
      (users?|customers?|admins?) (want|need|can|would like)
      ^(添加|增加|新增|加(?![载密班速])|开发|提供|启用|开启|引入|升级|生成|展示|补齐|补上|建立|创建|新建|做|写个?脚本)${NO_NOUN_ZH}
      (要|需要|也|应该|能|得)支持|(?<![不未没])(支持|增加|新增|添加|加上)${NO_NOUN_ZH}|(还不|暂不|目前不)支持
      一键|(用户|管理员|客户|大家|运营|老板)(可以|能够|想|希望|要求)|(?<![主重只不])要(能|有|可以)
      (通知|提醒)(我|管理员|用户)|(还没有|还不能|暂时没有)(?!.*文档).{0,10}$|能.{1,20}就好了|缺一?个
      (做|弄|搞|整|补|来|弹)一?个|(展示|显示)出来$|记住(用户|上次|密码|登录)
      (时|后|的话)(自动|给|发|弹|提醒|通知|提示用户)
    `),
  },
  {
    for: ['feature'],
    weight: 2,
    phrases: phrases(`
      dark (mode|theme)|shortcuts?|^(a |an )?new
      ^(remove|replace|move|turn|use|switch|increase|reduce|raise|lower|update)
      批量|自定义|(深色|暗黑|夜间)模式|快捷键|功能$|^(去掉|移除|隐藏|更新)
    `),
    unless: STATEMENT,
  },
  // Behaviour changes, so it is no refactor.
  {
    for: ['feature'],
    weight: 9,
    role: 'order',
    phrases: ADDITION,
    with: phrases(`^(refactor|restructure|reorgani[sz]e|clean up|rewrite|rework|tidy)|重构|重写`),
  },
  {
    for: ['roadmap'],
    weight: 9,
    role: 'order',
    phrases: phrases(`
      work ?streams|road ?map
      (break|split|slice|divide|carve|decompose|chop)… (into|in) ~ (features|phases|milestones|stages|steps|tasks|deliverables|releases|sprints|iterations|stories|increments)
      ^break (down|… down)
      ^(plan|sequence|prioriti[sz]e|phase) (the|our|a|an|this|these|out|how|next|what|v[0-9])
      (plan|planning) (out|for)|(release|rollout|migration|delivery|phased|quarterly|multi[ -][a-z]+) plan
      milestones|too (big|large|much) for
      (big|large|huge|major|massive) (initiative|project|effort|undertaking|epic|requirement|feature)
      (in|several|multiple|three) (phases|stages)|(lay|map) out the (steps|phases|work|plan)
      [a-z0-9]+[ -](month|quarter|year)(-long)? (project|effort|initiative|plan)
      modules and (their )?interfaces|(what|which) order (should|do|to)
      (涉及|横跨|牵涉).{0,3}[几多]个(模块|系统|服务)|[上做搭建搞]一套
      epic|(several|multiple|many|bunch of|series of) (features|sprints|months|releases)
      multi[ -](month|quarter|phase)|(over|for) the next (quarter|[^ ]+ (months|quarters))
      路线图|规划|排期|排个期|里程碑|拆解|拆(分)?(成|为).{0,6}(feature|功能|需求|任务|阶段|迭代|期|步)
      (需求|项目).{0,8}拆|(需求|项目|功能|范围|工程量?)(太|很|比较|有点)大|排.{0,10}(计划|优先级|先后)
      [做定列出]一?[个份].{0,6}计划|大需求|大工程|分[几多三两四]?个?(阶段|期(?!付)|批上线|步(做|走|实))
      [几多]个(迭代|版本|feature)|(迭代|开发|实施|季度|版本)计划|先做.{0,8}[后再]做
    `),
  },
  {
    for: ['roadmap'],
    weight: 7.5,
    role: 'order',
    phrases: phrases(`
      ${BUILD} (a|an|our own|the whole|the entire) ~ ${SYSTEM}(?=$|[?]| (with|for|that|which|from|including|covering|so|where|like|and|to|in))
      ${BUILD} (a|an) (whole|entire|complete|full|full-blown) [^ ]+ [^ ]+ (with|including|covering)
      (完整|全套|整套)的?.{0,10}(模块|系统|平台|方案|体系|后台)
      ${BUILD} ~ (sso|single sign[ -]on|rbac|multi[ -]?tenan(cy|t))(?! (button|icon|link))
      ^(overhaul|rebuild|re-?platform|redesign the (whole|entire))
      (rewrite|migrate|move|port) (the |our )?(whole|entire)
      (to|into) (microservices|a (saas|platform|multi[ -]tenant))
      ${BUILD_ZH}(一?[个套]|一整套)[^，的]{0,3}.{0,12}(系统|平台|体系|中心|中台|商城|引擎|门户|后台|客户端)(?=$|吧|出来|包|含|支持|用|来|[(])
      ^${BUILD_ZH}.{0,10}(系统|平台|体系|中心|中台)$|一整套|${BUILD_ZH}.{0,6}(sso|单点登录|多租户|rbac)
      微服务化|(拆|迁移?|改造)(成|到|为)微服务|整[体个].{0,8}(改造|迁移|重做|推倒)|工作量(很|太|比较|挺)大
      多租户改造
    `),
    unless: VAGUE,
  },
  {
    for: ['roadmap'],
    weight: 7.5,
    role: 'order',
    phrases: CROSS_CUTTING,
    with: phrases(`
      ^${BUILD}|^(support|enable|bring|deliver|integrate)|(we|i) (need|want)|notifications?
      实时|实现|支持|加上|增加|新增|添加|搭建|接入|上线|构建|建设|做|加
    `),
    unless: phrases(`
      ${RESTRUCTURE}|${VAGUE}|${FAILURE}|audit
      审计
      how
      怎么
      convention|must|always
      规范|一律|必须
    `),
  },
  {
    for: ['roadmap'],
    weight: 3,
    role: 'order',
    phrases: phrases(`
      from scratch|from the ground up|full[ -](blown|fledged)
      (a|an) (whole|entire|complete|full) ~ (${SYSTEM}|module|solution|stack|app)
      从零|从头|从0|完整的.{0,10}(系统|平台|体系|模块|方案)
    `),
  },
  {
    for: ['brainstorm'],
    weight: 7.5,
    role: 'order',
    phrases: VAGUE,
    unless: phrases(`why|(is|are) (used|called|implemented|handled)|works$|为什么|为啥|实现的`),
  },
  {
    for: ['brainstorm'],
    weight: 5.5,
    role: 'order',
    phrases: phrases(`
      ^(maybe|perhaps) (we|i|add|some|a|an|it would)|^(is it|would it be) (a good idea|useful|crazy)
      ^should (we|i) (add|build|have|do|offer|make|support|try)
      ^what (could|can|should) we (do|build|add) (to|about|for|with)
      ^how (might|could|can|should) we (make|improve|get|increase|help)
      make ~ (better|nicer|cooler|smarter|more (fun|engaging|social|useful|modern|appealing|delightful|interesting))
      ^improve (the |our )?(user |overall )?(experience|ux|engagement|retention|product|app)$
      could be (better|nicer)|feels? (a bit |kind of |kinda )?(clunky|lacking|boring|bland|meh)
      explore (some )?(ideas|options|ways|possibilities)
      要不要(做|加|搞|弄|上|支持)|是不是(可以|该|应该)(做|加|搞|弄)|(也许|或许|可能)(可以|要|想)
      在(想|考虑)(要不要|能不能|是不是)?|更(好玩|有趣|有意思|好用|智能|有吸引力)
      (怎么|如何)(才能)?(提升|提高|改善).{0,6}(体验|留存|活跃|粘性)
      有(没有)?(什么|啥)(办法|好主意|建议|点子)(让|能|可以)|差点(意思|什么)|少了?点(什么|啥)
    `),
  },
  // Whatever it is named after, a thing that is added as a function of the product is a feature.
  {
    for: ['feature'],
    weight: 8,
    role: 'order',
    phrases: phrases(`
      (添加|增加|新增|实现|开发|加|做)(一?个)?.{1,16}(功能|按钮|入口|开关|页面)$
      ^(add|build|create|implement) (a|an) ~ (feature|button|toggle|endpoint|section|widget|field|column|page)(?! (on|about|explaining))
    `),
    unless: phrases(`
      ${VAGUE}|${CROSS_CUTTING}|docs?|documentation|guide|reference|readme
      文档|拆|规划|排|继续|接着|怎么|如何|哪|重构
    `),
  },
  // The formal register of a design's summary.
  {
    for: ['feature'],
    weight: 3.5,
    phrases: phrases(`
      (?<![不未没法能])(接入|补齐|适配|移植|建立|提供|引入|自动生成|产出)${NO_NOUN_ZH}
      ^(让|使(?!用)).{1,40}(成为|也|可|能)
    `),
    unless: phrases(`${FAILURE}|导致|文档`),
  },
];
