// The wording that earns a hint. Each entry is a pattern, matched without regard to case outside code and quotes.

/** Says that something is wrong, and not what. */
export const VAGUE = [
  String.raw`\b(?:does ?n[o'’]t|do ?n[o'’]t|did ?n[o'’]t|is ?n[o'’]t|not|won['’]t|stopped) work(?:ing)?\b`,
  String.raw`\b(?:is|are|seems?|looks?|it['’]s) (?:broken|buggy|wrong|off|bad)\b`,
  String.raw`\b(?:weird(?:ly)?|strange(?:ly)?|funny|flaky|messed up|somehow)\b`,
  String.raw`\bsomething(?:['’]s| is| goes| went)? (?:wrong|off)\b`,
  String.raw`\b(?:an|some) (?:error|problem|issue)s?(?: (?:occurs|occurred|happens|appears))?\W*$`,
  String.raw`\b(?:should|must|to) (?:just )?work\b|\bworks? (?:properly|correctly|normally|fine|as expected)\b`,
  '有(?:点|些)?(?:问题|毛病|bug)|出(?:了)?问题|不(?:太)?对劲?(?![应齐称外])|不(?:太)?正常|不好[用使]|不能用|用不了|不工作|不行',
  '怪怪的|(?:很|有点)奇怪|莫名其妙|坏了|挂了|出错了|报错了|(?:应该|应当|能)正常(?:工作|使用|运行)?(?=[。！!.]?$)',
];

/** Gives no number where one could be given. Unlike the above, a long sentence does not make up for it. */
export const UNMEASURED = [
  String.raw`\b(?:very|too|really|so|quite|a bit) (?:slow(?:ly)?|laggy)\b`,
  String.raw`\b(?:sometimes|occasionally|randomly|from time to time)\b`,
  '(?:很|太|有点|特别|非常|比较)(?:慢|卡)|有时候?(?![间效序限])|偶尔|时不时|时好时坏',
];

export const GUESSED_CAUSE = [
  String.raw`\b(?:probably|maybe|perhaps|likely|possibly|presumably|must be|might be|may be|could be|seems to be) (?:because|due to|caused by|related to|an? (?:\w+ ){0,2}(?:bug|issue|problem|race|leak))\b`,
  String.raw`\bI(?: think| guess| suspect| believe| bet|['’]m guessing)\b|\bmy (?:guess|hunch|theory)\b`,
  String.raw`\b(?:root cause|the cause (?:is|seems|might|may|could)|(?:is|was|are) caused by)\b`,
  String.raw`^(?:it['’]s |it is |this is )?(?:probably|maybe|perhaps|presumably)\b`,
  '(?:可能|应该|大概|也许|或许|估计|多半|八成|好像|似乎)是?(?:因为|由于)',
  '(?:可能|应该|大概|也许|或许|好像|似乎)是.{1,30}(?:导致|引起|造成|的问题|的原因|的锅|没有?|未)',
  '(?:可能|也许|或许)[和与跟].{1,30}有关',
  '估计是|多半是|八成是|怀疑|我猜|猜测|推测|疑似|我觉得是|(?:根因|根本原因|原因)(?:是|在于|可能|应该|[:：])',
];

export const WISH = [
  String.raw`\b(?:would|it['’]d) be (?:nice|great|good|helpful|useful|cool)\b|\bfeature request\b|\bnice to have\b`,
  String.raw`\b(?:I|we)(?: wish| would like|['’]d like| want| need) (?:an? |to be able|to have|it could|there was|there were|support)`,
  String.raw`\b(?:please|(?:can|could) (?:you|we)(?: please)?) (?:add|support|provide|have)\b`,
  String.raw`^(?:add|implement) (?:an? |support\b|the (?:ability|option))|^support for\b|\bshould (?:also support|have an option)\b`,
  '(?:希望|建议|能不能|能否|可不可以|可否|想要|最好)(?:能够?|可以)?(?:再|也)?(?:增加|新增|添加|加上|加个|加一|支持|提供|有个|有一个)',
  '要是.{1,30}就好了|如果能.{1,30}就好|功能请求|功能建议|^新需求|^(?:新增|增加|添加|支持).{1,20}(?:功能|选项|能力)[。！]?$',
];
