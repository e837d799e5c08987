// The standing documents, and the project's own way of working.
import { phrases, type Phrases, type Signal } from '../phrases';
import type { WorkflowName } from '../names';

const WRITE = phrases(`
  write( up| down)?|draft|create|add|update|refresh|generate|regenerate|produce|prepare|make|put together|need
  want|backfill|fill in|revise|rewrite|improve|expand|complete|sync|check|review|verify|document|capture
  record|draw|bring|wrote|written|describe|(a|an|no)(?= )|publish|build|flesh out|amend|edit|change
`);

const WRITE_ZH =
  '(写|补|更新|刷新|生成|整理|起草|出|做|完善|同步|检查|核对|梳理|画|加|需要|记|改|建|弄|来|沉淀)';

const OUTDATED = phrases(`
  (is|are|looks?|seems?|has|have|got|gone)… (outdated|out of date|stale|behind|missing|incomplete|drifted)
  (still )?(accurate|current|up to date|correct)[?]?$|(doesn't|don't) (mention|cover|describe|include)
  needs? (an? )?(updat|refresh|writ|rewrit)(e|ed|ing|ten)?|(no longer|doesn't|still) match(es)?
  .{0,10}(过时|过期|旧了|太旧|没更新|对不上|不一致|缺|少了|漏了|还没|${WRITE_ZH}(一下|一份|下|上|全|齐))
  (该|要|需要|得)(更新|补|刷新)
`);

/** A document is asked for when it is the object of writing, or has fallen behind. Else it is only named. */
function documentSignals(workflow: WorkflowName, english: Phrases, chinese: Phrases): Signal[] {
  const asked = phrases(`
    ${WRITE} ~ ${english}(?! (button|link|page link|viewer|tab))
    ${WRITE_ZH}(?!错).{0,20}(${chinese}|${english})(?!.{0,2}(链接|按钮|入口))
    (${english}|${chinese})( (for|of|on) [^ ]+)? ?${OUTDATED}
    (没有|缺少?)(${english}|${chinese})
    ^(add|put|write|record|reflect|mention)(?! ~ (link|button|shortcut)) …(to|in|into) (the|our) ${english}$
  `);
  return [
    {
      for: [workflow],
      weight: 9,
      role: 'order',
      phrases: asked,
      unless: phrases('typos?|misspel[a-z]+|错别字|错字|拼写'),
    },
    { for: [workflow], weight: 3.5, phrases: phrases(`${english}|${chinese}`) },
  ];
}

export const DOCUMENTS: readonly Signal[] = [
  ...documentSignals(
    'requirement',
    phrases(`
      requirements?( docs?| documents?| documentation)?(?![.]txt)|prd|user stor(y|ies)
      (product|capability|functional) (spec|vision|doc)|req docs?
    `),
    phrases(`
      需求(文档|说明|描述|规格|文件)|用户故事|产品(文档|愿景)|能力(愿景|文档|说明)
      (成|份|条|下|补|的)需求(?=$|文档|里|中|吧)|需求(?=.{0,3}(写|整理|沉淀)(成|进|到)?.{0,2}文档)
      (?<=需求.{0,6})文档
    `),
  ),
  {
    for: ['requirement'],
    weight: 7,
    role: 'order',
    phrases: phrases(`
      (requirements?|business rules?|policy|spec|strategy) (has |have |just )?changed
      (product|pm|business|client|legal|stakeholders?)( team| manager)? (now wants?|changed|has changed|wants? (it|to change)|decided)
      changed (their|our|its) minds?|requirement change|new requirement
      ^(document|describe|write (down|up)|capture|record) (why|what) …(capability|feature|users? (can|need)|is for|supposed to)
      需求.{0,3}(变了|变更|改了|有变|调整|变化|变动)
      (产品|业务|运营)(经理|方|那边)?.{0,4}(改主意|要求改|说要改|改了)|(策略|规则)(变了|调整了|改了)
      (为什么|为啥)(需要|要有|要做)这个(能力|功能)
    `),
  },
  ...documentSignals(
    'architecture',
    phrases(`
      architectur(e|al)([.]md| docs?| documents?| documentation| overview| diagrams?| map)?(?! decision)
      arch docs?|module docs?|(system|module|component|dependency) (map|diagram|overview|structure|boundaries)
      system design doc(ument)?
    `),
    phrases(`
      架构(文档|图|说明|总览|地图|描述|设计文档)?(?!决策|选型)
      (模块|系统)(关系图|结构图|地图|总览|依赖图|结构)
    `),
  ),
  {
    for: ['architecture'],
    weight: 9,
    role: 'order',
    phrases: phrases(`
      architecture (health )?(check|check-?up|review|drift)
      (match(es)?|consistent with|in line with|agrees? with|against) (the |our )?architecture
      ^document how …(fit together|(is|are) (structured|organi[sz]ed|laid out))
      ^(document|describe) (the )?(current )?structure
      架构(体检|检查|健康)|架构文档.{0,12}(一致|对得上|符合|还准)|[和与跟]架构文档
    `),
  },
  ...documentSignals(
    'guide',
    phrases(`
      guides?|tutorials?|how-?to|manual|handbook|walkthrough|quick ?start|getting[ -]started|readme|faq
      runbook
      (user|developer|dev|contributor|end-user|setup|install(ation)?|deployment|onboarding|help|usage) (docs?|documentation|instructions|articles?)
      instructions|contributing[.]md
    `),
    phrases(`
      指南|教程|(?<!参考|api|接口)手册|指引|攻略|帮助文章
      (使用|用户|开发者?|上手|入门|部署|安装|帮助|操作|接入|新人|运维)(文档|说明)|说明书|快速(开始|上手|入门)
    `),
  ),
  {
    for: ['guide'],
    weight: 7,
    role: 'order',
    phrases: phrases(`
      ^(document|write up|write (the |some )?(docs|documentation|a doc|a page)( on| about| explaining| for)?) how (to|users|developers|new)
      (docs?|documentation|explain|document)… (for|to) (new |end[ -]|our |external )*(users|customers|developers|contributors|hires|newcomers|admins|teammates)
      (users|hires|newcomers|developers|contributors|customers) need (some )?(docs|documentation)
      (docs|documentation) (on|about) (how|[a-z]+ing)
      (新人|新同事|用户).{0,12}(文档|说明)$|[出写]一?[个份篇]说明$
      给.{0,4}(用户|新人|新同事|开发者|客户|运营|同事).{0,10}(文档|说明)
      (文档|说明).{0,6}(教|告诉|给).{0,4}(用户|新人|开发者|客户)|写.{0,16}(怎么|如何).{0,14}(文档|说明)
    `),
  },
  ...documentSignals(
    'libdoc',
    phrases(`
      (api|sdk|library|component|cli|function|endpoint) (references?|docs?|documentation)|(in|as) a reference
      reference (docs?|documentation|pages?|manual|entries|for)|jsdoc|typedoc|javadoc|rustdoc|docstrings?
      libdoc
    `),
    phrases(`(api|sdk|接口|组件|函数|库|命令)的?(参考|文档|手册|说明)|参考(文档|手册|页)`),
  ),
  {
    for: ['libdoc'],
    weight: 8,
    role: 'order',
    phrases: phrases(`
      (^document|docs for|documentation for) …(public|exported|every|each|all( the)?) ~ (apis?|functions?|methods?|class(es)?|components?|endpoints?|exports?|types?|hooks?|commands?|interfaces?|surface|symbols?)
      ^document …(api|sdk|public|options|props|parameters|signatures|endpoints)
      (公开|导出|对外|每个|所有|各个?).{0,8}(api|接口|函数|方法|组件|类).{0,14}(文档|说明)
      (参数|返回值|props).{0,12}文档
    `),
  },
  {
    for: ['guide', 'libdoc'],
    weight: 5.5,
    role: 'order',
    phrases: phrases(`
      ^(write|add|update|create) (the |some |more )?(docs|documentation)
      ^document the(?! ~ (fix|hotfix|mistakes?|findings?|cause|decision|incident|outage|need))
      (写|补)(一下|个|份|点|一份)?文档(?!给(大家|团队))
    `),
  },
  {
    for: ['onboard'],
    weight: 12,
    role: 'order',
    phrases: phrases(`
      (set ?up|set … up|init|initiali[sz]e|install|adopt|enable|add|bring|introduce|bootstrap|scaffold|start using|start with|started with|use|migrate|move|onboard|put|get|create)…[.]?(codestable|stablehand|easysdd)
      (codestable|stablehand)… (set ?up|initiali[sz]ed|skeleton)
      ^onboard(ing)?( (it|this|the|my|our|us)( [^ ]+)?( (repo|repository|project|codebase).*)?)?$
      onboard (this|the|my|our) ~ (repo|repository|project|codebase)|^init$
      workflow (folders|directories|skeleton|structure)
      (工作流|流程)的?(目录|骨架)|(项目|仓库)(接入|纳入)(进来|一下)?$
      ^(set up|initiali[sz]e) (this |the |our |my )?(repo|repository|project|workspace|workflow)($| for (the|this) (workflow|method))
      (接入|初始化|启用|引入|安装|用上|使用|搭|迁移?到|装上|配置|纳入|用).{0,12}(codestable|stablehand|easysdd)
      (codestable|stablehand).{0,8}(初始化|接入|骨架|搭|装|用起来)
      ^初始化一?下?(这个|本|当前)?(项目|仓库|工作流)?$|(项目|仓库).{0,4}(接入|纳入).{0,4}(工作流|体系|流程)
    `),
  },
  {
    for: ['continue'],
    weight: 9,
    role: 'order',
    phrases: phrases(`
      ^what('s|s| is| comes)? (up )?(next|now|left|pending|remaining|waiting|on my plate|the next (step|thing|task))
      ^what (should|do|shall|can) (i|we) (do|work on|tackle|pick up|focus on|look at)( next| now| today| first)*$
      ^next( steps?| task)?$|^now what|what needs my|what to do next|what (was|were) (i|we) (doing|working)
      where (was i|were we|did (i|we) (leave|stop|get)|(i|we) left off|do (we|things) stand|are we)
      ^(continue|carry on|keep going|keep working|go on|proceed|pick (it |this |that )?(back )?up|get back to|back to)
      ^resume($| (the|my|our|work|where|what|yesterday))|(anything|what's|what is) waiting|unfinished work
      ^(which|what) (task|item|one|thing) (should|do) (i|we)
      先(处理|做|干)哪|回到(刚才|之前|上次)
      ^what should (i|we) be (doing|working)
      ^what('s| is| else is) (still )?(open|outstanding|in progress|to do|on)( now)?$
      (the|to) next (step|stage|phase)$
      (手头|手上|目前|现在)还?有(哪些|什么|啥)(活|事|任务|工作)|待办(有|是)|进入下一
      catch me up|(anything|what do) (i|we) (need|have) to (approve|review|do|decide)
      (下一步|接下来|然后|现在|今天|后面)我?们?(该|要|应该|需要)?(做|干|搞|弄)点?些?(什么|啥|嘛)
      ^(下一步|接下来|然后)(呢|是什么|是啥|怎么[办做走]|该?怎么办)?$|^(该|应该)(做|干)(什么|啥|嘛)
      ^(继续|接着)(?!播放|支付|下载|上传|阅读)|(做|进行|干|弄|搞|进展)到哪
      (上次|昨天|之前|刚才).{0,10}(没(做|弄|搞|写|干)完|继续|接着)
      还有(什么|啥|哪些).{0,4}(没做|要做|待办|没完成|等)|等[着我].{0,4}(处理|确认|审)|往下(做|走|推)
    `),
  },
  {
    for: ['continue'],
    weight: 5,
    role: 'order',
    phrases: phrases(`
      ^(finish|wrap up)|(status|progress) (of|on) (the|my|our)|in (my|the) inbox$
      做完$|收尾|进[度展](怎么样|如何)
    `),
  },
];
