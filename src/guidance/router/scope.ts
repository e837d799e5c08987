import { isPathLike } from '../../workflows/audit/scope';

const OPENING =
  /^(?:please |can you |let's )?(?:audit|scan|review|check|inspect|sweep|look (?:through|over|at))(?: the| our)? |^(?:请|帮我)*(?:审计|审查|扫描|检查|排查|扫|看看)(?:一下|一遍|下)?/i;
const PURPOSE = / for .*|[，,]?(?:看看)?(?:有没有|有哪些|是否有).*|[.。?？!！]$/i;

/** What an audit request asks to have searched: the paths that it names, else its object. */
export function scopeIn(request: string): string {
  const words = request.match(/(?<![\w@./*-])[\w@./*-]*[\w*/]/g) ?? [];
  const paths = words.filter(isPathLike);
  return paths.length > 0
    ? paths.join(', ')
    : request.replace(OPENING, '').replace(PURPOSE, '').trim() || request;
}
