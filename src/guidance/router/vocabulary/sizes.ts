// The words that tell how much process a request needs.
import { phrases } from '../phrases';

export const SPEC_WAIVED = phrases(`
  just (do|make|ship|change) it|vibe|quick (fix|patch|hack|and dirty)|quick-?fix
  (skip|skipping|forget|without|no need for|no need to write|don't (need|want|write|bother with)|never mind) (the |a |any |writing (a |the )?)?(full |formal )?(spec|specs|specification|design doc|design|paperwork|ceremony|process)(?! (file|review))
  no (spec|specs|design doc|ceremony|paperwork)|spec (isn't|not) (needed|necessary|required)
  spec (is )?(waived|skipped)|waiv(e|ing) the spec|(no need to|don't) spec|don't bother (with )?(a |the )?spec
  spec is (unnecessary|overkill)|yolo|fast[ -](forward|track) (it|this)
  直接(做|改|干|搞|上|写|加)(就|吧|了|$)|直接(动手|开干)
  (不用|不需要|无需|不必|别|跳过|不要|免|省掉?|不)(再|先)?(写|走|出|做|搞)?(什么)?(spec|规格|规范|方案|设计|流程)
  快速(修|改)|随手(改|修|加)|快速通道|(spec|规格|方案|流程)就?(免了|算了|省了|不用|不写|跳过)
`);

export const SPEC_WANTED = phrases(`
  (?<!(no need for|don't need|without|skip|don't want|don't write) (a |the )?)(full|proper|complete|formal|detailed) (spec|specification|design doc)
  spec (it |this )?(out|first)|(don't|never) (skip the spec|vibe|just do it)|not (just )?a quick fix
  (?<!(不用|不需要|无需|不必|别|不要)写?)(完整|正式|详细)的?(spec|规格|方案|设计|流程)
  先(写|出)(个|一份|好)?(spec|规格|方案|设计)|(别|不要|不能)跳过
`);

/** One line that changes what the code does. */
export const ONE_LINE_FIX = phrases(`
  syntax error|off[ -]by[ -]one|one[ -](line|character|word) (fix|change|edit)
  (missing|forgotten) (import|semicolon|comma|bracket|brace|parenthesis|quote)
  (少|漏|缺)[了少掉]?一?个?的?(分号|逗号|括号|引号|import|导入)|(缺失|遗漏)的(import|导入|分号)
  语法错误|改一行|一行代码
`);

/** One line that does not. */
export const TOUCH_UP = phrases(`
  (says|reads) [^ ]+,? (but |and )?(it )?should (be|say|read) [^ ]+$|typos?|misspel(led|t|lings?)|mis-spelled
  spelling|spelled (wrong|incorrectly)
  (unused|stray|extra|trailing) (import|semicolon|comma|bracket|brace|parenthesis|quote|whitespace|space)
  (missing|forgotten) (whitespace|space)
  (bump|update|change|increment|set) (the )?([^ ]+ )?version( number| string| field)?(?= ?($|to|in|from))
  (fix|clarify|update|correct|reword|remove|delete|add) (a|the|this|that|one) ([^ ]+ )?comment(?! (section|box|form|feature|field|thread|system|button|count|list))
  copyright year|(change|replace|correct) [a-z]+ (to|with) [a-z]+ in (the )?(readme|docs|changelog|comment)
  (readme|文档|说明).{0,12}[a-z]+改[成为][a-z]+$
  wrong letter
  错别字|错字|别字|笔误|拼写|拼错|打错|字写错
  多[了掉]?一?个?的?(分号|逗号|括号|引号|import|导入)|(少|漏|缺|多)[了少掉]?一?个?的?空格
  多余的(import|导入|分号)
  (改|更新|升|补|加|删|去掉|修|写).{0,12}(版本号|注释)|(版本号|注释).{0,6}(改|更新|升|补|加|删|去掉|写错|过时)
  版权年份
`);

/** What makes a small edit larger after all. */
export const NOT_ONE_LINE = phrases(`
  all|every|everywhere|across|throughout|check(er|ing)|detect(s|ion)?|toleran(t|ce)|suggestions?
  highlight(ing)?|feature|support|automatic(ally)?|crash(es)?|investigate
  fails?|failed|hangs?|freezes?|can't|cannot|lost|loses
  (and|then) (also )?(add|implement|refactor|build)
  所有|全部|每个|检查|检测|纠错|功能|支持|自动|显示|展示|崩溃|排查|失败|无法|不能|丢失|卡死
  (并|再|顺便|同时)(加|新增|增加|实现|重构)
`);

export const LONG_EFFORT = phrases(`
  (take|takes|about|around|roughly|estimated?( at)?|least|need|needs) (about |around )?(([4-9]|[1-9][0-9]|four|five|six|eight|ten)[+]? hours|(a few|a couple of|several|two|three|[0-9]+|a) (days?|weeks?|months?))( of work| to (build|do|implement|finish)|$)
  (days|weeks|months) of work|multi[ -](day|week|month)
  (预计|估计|大概要|得花|要花|工作量).{0,4}(([4-9四五六七八九十]|[1-9][0-9])个?多?小时|天|周|个月)
  interdependent
  相互依赖|互相依赖
`);

export const LAYERS = [
  phrases('front[ -]?end|ui|client|前端|界面|客户端|前后端'),
  phrases('back[ -]?end|api|server|services?|后端|服务端|接口|前后端'),
  phrases('database|db|schema|storage|数据库|表结构|存储'),
];

export const SEVERAL_LAYERS = phrases('layers|[多几各]个?层');

export const HOTFIX = phrases('hot-?fix(ed)?|emergency (fix|patch)|patched|热修复?|紧急(修复|补丁|修)');

/** A choice that is still to be made cannot be recorded. */
export const STILL_OPEN = phrases(`
  ^(should|which|choose|pick|decide|select)|[?]$
  (用|选).{1,20}还是|哪个|哪种|用什么|选什么|(做|进行).{0,4}选型
`);
