// What the build of a sentence says when its words say little. To a developer, a plain statement of how the product
// behaves is a complaint, a command or a wish asks for something new, and a question asks about the code.
import { phrases, type Signal } from '../phrases';

export const QUESTION = phrases(`
  ^(why|how(?! about)|what(?! about| if)|look at (how|where|what)|where|which|who|does|did|do (we|you|i|they)|is|are|was|were|has|when (is|are|does|do|did|will)|can (a|an|the|users?|i))(?!n't)
  为什么|为啥|什么|啥|哪|是否|有没有|是不是|会不会|[吗呢][?]?$|怎么|怎样|如何|多少|多久|(?<![好这那有])几个
`);

export const WISH = phrases(`
  wants?|wanted|wish(es)?|needs?|would|^could|(we|you|i|it) could|'d like|should|ought|please|let's
  ^(how|what) about|^can (you|we)|requested|missing feature|must|i'd
  想|希望|需要|(?<![主重只必不])要(?![么是点重])|最好|应该|建议|(?<![功性])能不能|能否|可不可以|可以
  请(?![求假])|帮(?!助)|缺少.{0,8}功能|麻烦|缺一?个|吧$
`);

const COMMAND = phrases(`
  ^(?!(after|before|when|whenever|if|since|on|in|at|for|with|without|from|during|once|while|only|all|both|half|sometimes|now|today|yesterday|but|because|that|some|got|of|even) )[a-z]+(?<!ing|ed|ly|[^s]s) (up |out |in )?(a|an|the|our|my|all|every|each|this|these|it|them|some|users|people)
  ^(把|将|让|使(?!用)|给|通过|基于|为(?!什么|啥|何))|^(写|做|搞|弄|整|建|新建|加|出|来|换|上)(一?[个份套下])
  (一下|起来|加上|做了|补上|就好了)$|给个|做成|实现|开放|^接(一?下|入)
  (?<![参附添叠追更])加(?![载密班速号入了])|(输出|生成|弹|发)一?个|(时|后|时候)(自动|给|发|弹出?提|提醒|通知)
  就(锁定|禁止|提醒|通知|发|自动)
`);

/** A verb that has a subject before it. */
export const FINITE_VERB = phrases(`
  is|are|was|were|has|had|does|did|gets|got|goes|went|comes|came|(is|are|was|does|do|did|ca|wo|has|have)n't
  returns|shows|gives|takes|keeps|stays|throws|fails|crashes|breaks|opens|says|leaves|sends|loses|hangs|resets
  stops|skips|drops|ignores|creates|deletes|makes|turns|puts|appears|disappears|arrives?|causes|produces|uses
  runs|fires|freezes|jumps|becomes|looks|seems|still|never|overwr(ites|ote)|broke|lost|took|gave|sent|became
`);

export const STATEMENT = phrases(`
  (?<=[^ ] )(?<!(for|of|to|with|by|on|in|and|via|per|from|an?|the) |to [^ ]+ )[a-z]{3,}ed(?<!eed|based|related) (?!for )[^ ]+
  (?<=[^ ] )${FINITE_VERB}
  ^([a-z]+ get [a-z]+ed|the|my|our|it|it's|they|sometimes|this|these|there|nobody|no one|anyone|everyone|everything|nothing|some|only|after|since|when|whenever|every time|expected|(we're|i'm|we are|i am) (seeing|getting)|i (get|got|see|saw|clicked|tried|noticed))(?= [^ ]+ [^ ])
  ^[a-z]+ing (?!for )[^ ]+ [^ ]+
  (?<!(for|of|to|with|by|on|in|and|via|per|from) |^(?=[a-z]+ (the|an?|all) ))[a-z]{2,}(s|ed) (the|a|an|at|up|out|down|off|back|too|all|every|when|after|before|without|until|itself|over|behind|early|late|go|come|get|appear|show|see|stay|look|run|take|render|[a-z]+ly)
  .(了|是|会|被|都|还|又|也|只|没|不|未|比|很|太|一样|相同|乱|着|能看到|就|才|总|仍|存在|出现|变|少|多出|一直|直接|老是|经常|有点|全)
  (的时候|时|之后|以后|后)(?![台端间])...
`);

/** A thing and where it goes, with no verb: "bulk delete for the admin panel". */
const HEADLINE = phrases(`
  ^([^ ]+ ){1,4}(for|via|per) [^ ]+
  (功能|按钮|入口|页面?|列表|导出|导入|登录|提醒|通知|筛选|搜索|分页|统计|排序)$
`);

/** What a user of the product sees or does. */
const PRODUCT = phrases(`
  (user|customer|admin|member|visitor|guest|page|screen|button|form|field|list|table|column|menu|tab|dialog|modal|banner|header|footer|sidebar|link|icon|email|message|notification|account|password|profile|order|invoice|payment|report|chart|dashboard|image|photo|video|comment|post|setting|option|filter|endpoint|flag|script|app|site|cart|upload|download|export|import|item|file|card)s?
  people|login|search|checkout|api|cli|ui
  用户|客户|管理员|会员|页|按钮|表单|表格|列表|字段|菜单|弹|栏|框|图|链接|邮件|短信|消息|确认|删除|分享|通知
  提示|账|密码|订单|发票|支付|商品|报表|视频|评论|设置|选项|筛选|搜索|登录|上传|下载|导出|导入|接口|脚本|功能
  显示|展示
`);

export const MOODS: readonly Signal[] = [
  {
    for: ['explore'],
    weight: 2.6,
    phrases: QUESTION,
    unless: phrases(`^(能不能|能否|可不可以)|怎么(又|回事|还|就|不|没|老|总)|how come`),
  },
  {
    for: ['feature'],
    weight: 2,
    phrases: WISH,
    unless: phrases(`^(?!can|could)${QUESTION}|为(什么|啥)|(describe|explain|tell me)`),
  },
  {
    for: ['issue'],
    weight: 2,
    role: 'symptom',
    phrases: STATEMENT,
    unless: phrases(`
      ${QUESTION}|${WISH}|${COMMAND}
      ^(add|make|change|modify|update|show|display|tell|document|note|list|count)(?= (a|an|the|how|what|which|whether|who))
      改|调整|乱了$|行了$
    `),
  },
  { for: ['feature'], weight: 2, phrases: COMMAND, with: PRODUCT, unless: QUESTION },
  { for: ['feature'], weight: 1.6, phrases: HEADLINE, unless: phrases(`${QUESTION}|${STATEMENT}`) },
  // "Why does it …" is as often a complaint as a question.
  {
    for: ['issue'],
    weight: 2.4,
    phrases: phrases(`
      ^why (is|are|does|do|did|am)(?! (we|there|you|it (use|need|have)))
      为(什么|啥|何)(?!.{0,4}(要|用|这[么样]设计|需要))
    `),
  },
];
