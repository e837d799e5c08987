// The words that shape a sentence without saying what it is about.
import { phrases } from '../phrases';

export const LEAD_INS = phrases(`
  ^(please|pls|plz|kindly|hey|hi|ok|okay|so|and|then|also|now|just|first|next(?= [a-z]+ (a|an|the))|quickly|simply|todo|go ahead and)(?= )
  ^(can|could|would|will) (you|we|u|someone|somebody)
  ^(let's|lets|let us|let me|help me( to)?|time to|it's time to|try to)
  ^((i|we)('d| would)? )?(really |just |also |still )?(want|need|like|love|have|plan|intend|ought) (you )?to
  ^(i|we) (wanna|gotta)|^(we|you|someone|i) (should|must)( really| probably| also)?
  ^(i'm|we're|i am|we are) going to|^i think
  ^(请你?(?!求|假)|麻烦你?|劳驾|帮我们?|帮忙|给我们?|替我|你(?=帮|来|给|能|把)|我们?(?=想|要|需|希|打算|准备|来|得|该)|咱们?)
  ^(想要|想|需要|要(?!不|是|求|么)|得(?!到)|希望|打算|准备|能不能|能否|可不可以|可否|能(?=帮)|可以(?=帮|给|把|加))
  ^(先|再|来(?![个一源份篇])|顺便|顺手|另外|然后(?!呢)|还要|还得|并且?(?![发行])|同时|赶紧|赶快|直接|就|现在|那(?![个些里])么?)
`);

/** Where a new clause starts without a comma. */
export const CONNECTIVES = phrases(`
  but(?= )|and then|and also|so(?= (please|let's|we should|add|we need|write|record|note))
  但是|(?<![译通试验建跑])不过(?!$|去|了)|然后(?!呢)|顺便|并且
`);

/** Names of things that only sound like trouble, or like a workflow. */
export const HARMLESS = phrases(`
  (error|exception|failure|crash|bug|issue|fault)[ -](pages?|screens?|handl(ing|ers?)|boundar(y|ies)|codes?|logs?|logging|track(er|ing)|reporting|reporter|monitoring|rates?|states?|types?|class(es)?|templates?|analytics|recovery|toleran(t|ce))
  (404|500) (page|screen)|audit[ -](logs?|logging|trails?|tables?|events?)
  timeout (setting|option|value|parameter|config)s?
  (continue|resume|explore|review|record|plan|next) (button|tab|screen|page)|release notes|user onboarding
  onboarding (flow|screen|wizard|page|email|tour)s?
  (roadmap|audit|guide|tutorial|architecture|tips?|faq|decision|lessons?|ideas?|requirements) (page|module|button|tab|screen|overlay|widget|panel|view|table|service|list)s?
  (file|operating) system|(machine|deep|e|online)[ -]learning|learning(?= (platform|app|path|module|system))
  知识库(?=页|列表|搜索|管理|功能|模块)
  (错误|异常)(处理|页面?|码|日志|上报|监控|边界|类型|捕获|追踪|检测|告警|率)|崩溃(上报|日志|收集|监控|率)
  clean-?up (job|task|script|worker|cron)s?|health ?check (endpoint|route|url|probe)s?
  error (message|text|toast|dialog)s?(?= (copyable|translat|locali|clearer|more|friendl))
  继续.{0,2}按钮|清理(任务|脚本)|健康检查|(失败|超时)(自动)?(重试|重传|率|告警|通知|归因)
  超时(时间|配置|设置|参数)|超时(?=改|调|设)
  timeouts?(?= (to|from) )|(session|request|idle|default) timeouts?
  经验值|(审计|教程|指南|路线图)(模块|页面?|按钮)|(404|500)页面?|审计(日志|记录|表)|常见问题|讨论(区|组|帖)
  备忘录|(路径|路线|行程)规划|(唯一|外键|非空)约束|(订单|账单)拆分|计划任务|分配方|[绑锁指固确设预稳判]定了
  问题反馈|(操作|登录|聊天|历史|交易|浏览|消费|订单|搜索|访问|播放|通话|消息|考勤|打卡|充值|修改|变更|条)记录
  (操作|文件)系统|新手引导|(继续|下一步)按钮
`);

/** Ends where the words that it takes back begin. */
export const DENIAL = phrases(`
  (not|isn't|wasn't) (really |exactly )?(an?|about)$
  (no need (to|for)( an?)?|rather than( an?)?|without( any)?)$|^(please )?don't( want to| need to| need an?)?$
  (i|we) don't (want|need)( to| an?)?$
  (?<!是)(不是|并非|不算)一?个?$|(不要|不用|不需要|无需|不必|先别|(?<![识分区类级特性告个])别)$
`);

export const CONDITION_BEFORE = phrases(`
  (when|whenever|if|in case( of)?|unless|until)( (?!it$)[^ ]+){0,3}$|(on|upon|for|after [^ ]+|handle)$
  (加上|增加|添加|展示|显示出|统计|记录)$
  (so(?= |$)|to (prevent|avoid|catch|detect|handle))…$
  (如果|假如|万一|一旦|防止|避免|以免|以防|免得)…$
`);

export const CONDITION_AFTER = phrases(`
  ^(时|后|之后|的时候|的话|的情况|则|.{0,3}次[就后]|就.{0,6}(通知|提醒|重试|发|回滚|告警))
  ^的(?!问题|bug|毛病|情况|$)
`);

export const GREETINGS = phrases(`
  ^(hi|hello|hey|help|start|cs|你好|您好|在吗|嗨|帮助|介绍一?下|怎么用|如何使用)[ ?!.。]*$
  ^(what can (you|i) do( here)?|how do i (use this|start|get started)|what is this( tool)?|你(能|可以|会)(做|干)(什么|啥)|这是(什么|啥))[ ?!.。]*$
  (what is|what's|introduce|tell me about|explain|how does) (codestable|stablehand)
  (介绍|讲讲|了解|什么是).{0,3}(codestable|stablehand)|(codestable|stablehand)(是什么|是啥|是干|怎么用)
`);

/** Words that any request may have, so that they say nothing about which work it means. */
export const UNTELLING = phrases(`
  add|fix|make|implement|support|want|need|please|let's|let|can|should|would|like|feature|issue|bug|work(ing)?
  continue|resume|finish|carry on|get back|pick up|what's|what|next|now|where|do|we|my|our|you|left|off|step
  users?
  帮我|我想|想要|需要|希望|一下|一个|加个|添加|增加|新增|实现|支持|修复|功能|问题|继续做?|接着做?|上次|之前
  那个|这个|下一步|接下来|什么|可以|用户|的
`);
