// Something is wrong, or is to be changed for a reason that may not be given.
import { phrases, type Signal } from '../phrases';

export const FAILURE = phrases(`
  crash(es|ed|ing)?|freez(es|ing)|frozen?|hangs|hanging|hung|stuck|broken?|breaks|fail(s|ed|ing)|throws?
  throwing|threw|panic(s|ked)?|segfaults?|deadlock(s|ed)?|leak(s|ed|ing)|memory leak|race condition
  infinite loop|regress(ion|ed)|times out|timed out|timing out|time out|blows? up|dies|died|errors? out|bugs?
  buggy|glitch(es|y|ing)?|flaky|flicker(s|ing)?|corrupt(s|ed|ion)?|garbled|disappear(s|ed|ing)?|vanish(es|ed)?
  messed up|busted
  (doesn't|don't|didn't|isn't|aren't|won't|not|never|no longer|stopped|stops) (seem to |always |even )?(work|load|respond|open|start|render|fire|trigger|sav|updat|refresh|appear|show|display|sync|clos|scroll|compil|build|connect|arriv|finish|pass|send|run|launch|match|clear|reset|persist|appl(y|i))(e|s|es|ed|ing)?
  does nothing|nothing happens|no effect|unresponsive|out of (memory|sync|order)|oom|stack ?(trace|overflow)
  traceback|null ?pointer|npe|off[ -]by[ -](one|[^ ]+)|[a-z]+(error|exception)|is down|went down|used to work
  worked (before|yesterday|fine)|(blank|white|black) (screen|page)
  (returns?|returning|gives?|giving|gets?|getting|got|shows?|responds? with|with) (me )?(an? |http )?([45][0-9][0-9]s?|nan|undefined|null|error|exception)
  崩溃|崩了|闪退|报错|出错|卡死|卡住|卡在|死锁|死循环|死机|宕机|挂了|挂掉|坏了|坏掉|炸了|白屏|黑屏|花屏|蓝屏
  乱码|失败|失效|异常|故障|泄漏|泄露|溢出|空指针|越界|[没无不](有|任何)?(反应|响应|效果)
  [不没未](有)?(生效|起作用|工作|显示|刷新|更新|同步|触发|保存|跳转|加载)|不好使|不管用|丢失|丢了|消失|不见了
  没了
  [打点进连登用起跑搜查看收发存删关退滑拉传装找读写调播输选改付下][不](开|动|去|上|了|来|通|到|见|出|进|掉|过|全)
  (加载|显示|登录|启动|编译|保存|提交|上传|下载|连接|运行|安装|支付|刷新)不(出|了|上|过|起|全|进)|错位|错乱
  闪烁|抖动|误报|误判|误删|漏掉|串号|竞态|转圈|(返回|报)了?[45][0-9][0-9]|(?<![没])有(点|些|个)?(问题|毛病)
  出(了)?问题|[算写搞弄拼显示发传配]错|错了
`);

const DEFECT = phrases(`
  wrong(ly)?|incorrect(ly)?|inaccurate|invalid|errors?|exceptions?|failures?|fail|timeouts?|defects?|typos?
  misspel(led|ling|t)|mismatch(ed|es)?|misaligned|misplaced|overlap(s|ping|ped)?|overflow(s|ing)?|cut off
  expires? (immediately|instantly|too)|clipped|truncated|duplicated|duplicates
  duplicate (orders|rows|records|entries|emails|messages|charges|items|events)|twice
  double[ -](charged|counted)|stale|lost|loses|losing|drops|dropped|ignor(es|ed)|skips|skipped|unreadable
  unusable|unclickable|unreachable|(hours|minutes|days) late(r)?|overwr(ites|ote|itten)|erased|wiped
  no (sound|audio|output|response|results)
  (is|are|goes|go|went|comes? (back|out|up)|stays?|remains?|renders?|looks?|shows? up) (the [^ ]+ |my [^ ]+ )?(all |still |always |completely )?(missing|empty|blank|gone|off|weird|odd|strange|funny|invisible|unreadable|disabled|reversed|swapped|negative|upside down|hidden|zero)
  keeps? (on )?(?!think|wonder|ask|go|work)[a-z]+ing|no longer|any ?more|unexpected(ly)?|randomly
  intermittent(ly)?|mistakenly|accidentally|silently|forever|even (though|after|when)|supposed to|dead links?
  [45]0[0-4]s?|(gets?|getting|got|are|is|being) (logged|kicked|signed|locked) out
  (since|after) (the |yesterday's |today's |last )+([^ ]+ )?(update|upgrade|deploy|deployment|release|merge|migration)
  vulnerable|bypass(es|ed)?|stall(s|ed)?|(is|are) red|exits? with|404s|stretched|infinite|endless
  (the|an?) (old|previous|outdated) [^ ]+$|distorted|blurry|squashed|jitter(s|y)?|spins
  (too|an? (hour|day)|[0-9]+ (hours?|days?|minutes?)) (early|late|off|behind|ahead)
  other (people|users?|customers?)'s?|someone else's|100%|comes? back|reappears?|not found|denied|refused
  (stop|prevent) the (crash|error|leak)
  错误|无效|看不清|听不[到见]|是反的|一直(涨|增|转|加载)|没(声音|变化?|数据)|裂了|退到|不对(?![应齐称外])
  不正确|不正常|不准|不一致|不匹配|不符|对不上|对不齐|没对齐|不完整|有误|超时|重叠|遮挡|挡住|遮住|截断|空白
  为空|是空的|错别字|错字|笔误|缺陷|重复(?!代码|的代码|逻辑|的逻辑)|两次|两遍|[少多差慢快]了|反了
  (?<![太很])乱了|漏[了同算发传]|被.{0,16}(覆盖|清空|吞|忽略|踢|阻塞|带偏|重置)|停滞|中断|断开|掉线|绕过
  混在一起|飙|暴涨|负数|莫名|居然|竟然|明明|突然|偶现|必现|偶发|复现|时好时坏|本应|本该|怪怪的|不对劲
  还是(旧|老|原来|之前|上)|一直(在|是|显示|提示|处于)|总是|老是|[早晚]了|歪|糊|变形|模糊不清|乱跳|打满|占满
  跑满|[少多]一?[列行条个位天]|[三四几多]遍|自动(退出|关闭|消失)|就退出|越权|别人的|(是|报|提示)[45][0-9][0-9]
  出问题|不[回对]来|又(出现|回来)|溢出|撑破|[清删冲覆盖]掉了?$|跑偏|没(加|减|扣|退|收|发)(回|到|出)
`);

export const FIX = phrases(`
  (^|and |(want|need|have|going|like|got) to |then )(fix|repair|debug|troubleshoot|patch|hotfix|resolve|correct|diagnose|squash)(?! (is|was))
  needs? (fixing|a fix|to be fixed)
  ^(修复|修正|修好|修掉|修一?下|修修|修个|修(?![改订饰])|解决|排查|纠正|更正|定位一?下)
  (修|修复|解决|排查)(一下|下|掉)|(并|再|要|得|需要|想)(修复|修好|修掉)|修(好|了)$
`);

/** Words that say that it is over, which turns a fault into a lesson. */
export const SOLVED = phrases(`
  turn(s|ed) out
  (i|we)('ve| have)? (just |finally |already )*(fixed|solved|resolved|patched|figured|tracked|traced|found (out|that|the (root )?cause)|discovered that|spent|wasted|lost [^ ]+ (hours?|days?))
  (root cause|culprit|cause|reason) was|it was (caused|because|due)
  (is|was|it's|been) (now |already )?(fixed|solved|resolved)
  took …(hours?|days?|ages|a while) to (debug|find|figure|track|see|work out)
  took (me|us) …(hours?|days?|ages)|finally (found|got|worked)
  原来是|才发现|最后发现|结果发现|终于|(已经?|刚刚?|总算)(修|解决|查|定位|搞定)
  (解决|修好|修复|搞定|查清楚?|查明|找到原因|搞清楚|弄明白|查出来?)了
  (折腾|排查|查|调|搞|花|debug)了.{0,4}(小时|天|下午|上午|晚上|好久|很久|一晚)
`);

export const TROUBLE: readonly Signal[] = [
  { for: ['issue'], weight: 5, role: 'symptom', phrases: FAILURE },
  { for: ['issue'], weight: 4, role: 'symptom', phrases: DEFECT },
  { for: ['issue'], weight: 7, role: 'order', phrases: FIX },
  {
    for: ['issue'],
    weight: 7,
    role: 'order',
    phrases: phrases(`
      (report|file|found|hit|there's|there is|got) (a|an|another) ~ (bug|defect|regression)
      ^(bug|issue|defect|regression)( report)?$|(open|file|raise|report) an issue
      (fix note|issue report|root cause analysis)$
      修复记录|根因分析|问题报告
      add (a |an |the )?(missing|null|nil|bounds) (check|guard|import|semicolon)
      (docs?|documentation|readme|guide|manual|reference)… ((is|are) (wrong|incorrect|misleading|broken)|(dead|broken) links?|mistakes?)
      (?<!没)(有|发现|遇到|提|报)了?一?个.{0,6}(bug|缺陷)
      (文档|readme|指南|手册).{0,14}(写错|有误|不对|错了|错误|错别字)|判空
      (时|后|就|会|直接|一直|总是?|都)(就|会|直接|程序|应用|页面|app)*(崩溃|崩了|闪退|报错|卡死|白屏|没反应|失败)了?$
    `),
    unless: SOLVED,
  },
  // A statement that something is not so.
  {
    for: ['issue'],
    weight: 3,
    role: 'symptom',
    phrases: phrases(`
      (?<!(^|i |we ))(doesn't|don't|didn't|isn't|aren't|wasn't|hasn't)(?! (have|support|exist|offer|sure|know))
      won't|can't(?! (decide|tell|remember))|couldn't|unable to|(?<=[a-z] )never|not (being|getting)
      (shows?|displays?|returns?|gets?|uses|says|opens|sends|goes|gives|redirects|prints)… instead of
      (shows?|returns?|displays?) (no|nothing|only|the old|old|0|zero)|(still|always) [a-z]+s|missing
      (that|which) doesn't exist|(problem|issue|trouble) (with|in|when)|something('s| is) (off|up)
      无法|没法(?!维护|看|读)|(?<!(?<![功性])能)不能|未能|缺少|缺失|导致|却|仍然|依然|而不是|而非|延迟|问题$
      how come
      怎么(又|回事|还|就|不|没|老|总)
      ^expected
    `),
  },
  {
    for: ['issue'],
    weight: 2,
    role: 'symptom',
    phrases: phrases(`
      (too|very|really|so|extremely|super|painfully) (slow|long|high)
      takes (over |about |almost )?([0-9]+|ages|minutes)|lag(s|gy)|stutters?|spikes?|sometimes|occasionally
      (?<=[a-z] )(shows|displays|returns|says|reports|resets|jumps|stops|closes|redirects|sends|counts|causes|leaves|accepts|exits|restarts|overwrites|deletes|wipes|logs me|lets|appears|becomes|turns|rejects|treats|fires|runs|is still|are still)
      (很|太|特别|非常|巨|好|变|有点)(慢|卡)|卡顿|偶尔|有时|经常|变成了?
      (?<![要是有能可])[不没未](?![如要是用错同少有知])|(没用|不能用)了?$|(?<!有)没有
      (之后|以后|后|时).{0,12}(会|还|被|了$)
    `),
  },
  // "Change X" says neither that X is broken nor that the requirement changed.
  {
    for: ['issue', 'requirement'],
    weight: 4,
    phrases: phrases(`
      ^(change|modify|alter|adjust|tweak|revise|rework|amend)
      ^update (the |our )?…(behaviou?r|logic|rules?|flow|limit|default|way|how)|^update how
      (needs?|has|have|ought) to (change|be (changed|modified|adjusted|different))
      should be (changed|different)|(work|behave) differently|needs (changing|adjusting|a tweak)
      ^(修改|更改|调整|变更|改动|改(?![进善造写名]))|(改|调整?|修改)(一下|一改|改|下)
      (改|调整|修改|调)(成|为|到)|(要|得)(改|调整)
    `),
  },
  // What should be, set against what is.
  {
    for: ['issue'],
    weight: 4.5,
    phrases: phrases('should|supposed|expected|应该|本来|按理|预期'),
    with: phrases('but (it|they|nothing|the|i|we|got|instead)|actual(ly)?|却|实际|结果|但是?(没|不|现在)'),
  },
  // The formal register of a report's or a fix note's summary.
  {
    for: ['issue'],
    weight: 3.5,
    role: 'symptom',
    phrases: phrases(`
      omit(s|ted)|miss(es|ed)|lack(s|ed)|drift(s|ed)|diverg(es|ed)|collid(e|es|ed|ing)|conflict(s|ed) with
      contradict(s|ed)|disagree(s|d)?|violat(es|ed)|mutat(es|ed)|pollut(es|ed)|swallow(s|ed)|leaked
      clobber(s|ed)|f(alls|ell) back|(under|over)-?(report|count|state|estimate)(s|ed)
      mis(report|read|label|classif|pars|handl|count|rout|lead|us|place|align)[a-z]*|inconsisten(t|cy)
      unhandled|uncaught|unsafe|unbounded|unescaped|unchecked|malformed|orphan(ed)?|dangling|spurious|bogus
      false (positives?|negatives?)|loss|races?|gaps?|not [a-z]+ed|double (submi|charg|count)[a-z]+
      could (still|be [a-z]+ed)|could [a-z]+ without|falsely|claim(s|ed)
      残留|漂移|遗漏|误用|误伤|污染|静默|覆盖[新了掉]|冲突|偏差|偏移|违反|阻塞|回退到
      未(正确|能|被|按|做|进入|校验|处理|释放|清理|关闭)|缺口|根因
    `),
  },
  {
    for: ['issue'],
    weight: 5.5,
    role: 'order',
    phrases: phrases(`
      ^(fixed|fixes|fixing|corrected|repaired|resolved|restored?|guard against|harden)
      ^(prevent|stop|keep) …from [a-z]+ing|instead of (panicking|crashing|throwing|failing|hanging)
      已修(复|正)|^恢复|不再(误|报|崩|丢|重复)
    `),
    unless: phrases(`${SOLVED}|记|users? from`),
  },
];
