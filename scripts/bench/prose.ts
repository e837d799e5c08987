const words = (list: string): string[] => list.split(' ');

const topics = words('订单 库存 账单 权限 通知 报表 缓存 日志 会话 附件 标签 配额');
const aspects = words('导出 校验 同步 归档 分页 重试 迁移 检索');
const slugNouns = words('order stock invoice access notice report cache log session upload label quota');
const slugVerbs = words('export check sync archive paging retry migrate search');
const conditions = words(
  '请求超时之后 输入为空的时候 配置发生变化时 两次提交重叠时 服务重新启动后 数据量很大时',
);
const outcomes = words(
  '保留原有记录不变 返回明确的错误原因 只处理尚未完成的部分 按创建时间依次执行 把结果写回同一张表',
);

/** Made-up technical Chinese with code spans. The same seed gives the same text on every machine. */
export class Prose {
  constructor(private state: number) {}

  /** From 0 up to, but not including, `limit`. */
  below(limit: number): number {
    this.state = (Math.imul(this.state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * limit);
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  pick(choices: readonly string[]): string {
    return choices[this.below(choices.length)] ?? '';
  }

  slug(): string {
    return `${this.pick(slugNouns)}-${this.pick(slugVerbs)}`;
  }

  day(): string {
    const date = new Date(Date.UTC(2017, 0, 1 + this.below(3_600)));
    return date.toISOString().slice(0, 10);
  }

  title(): string {
    return `${this.pick(topics)}${this.pick(aspects)}支持${this.pick(topics)}${this.pick(aspects)}`;
  }

  /** Also valid as an unquoted YAML value. */
  clause(): string {
    return `${this.pick(conditions)}，${this.call()} ${this.pick(outcomes)}`;
  }

  /** Paragraphs, lists, tables and code, to about this many bytes. */
  blocks(bytes: number): string {
    let text = '';
    while (Buffer.byteLength(text) < bytes) text += `${this.block()}\n\n`;
    return text;
  }

  private call(): string {
    return `${this.pick(slugNouns)}Service.${this.pick(slugVerbs)}()`;
  }

  private anchor(): string {
    return `\`src/${this.pick(slugNouns)}/${this.pick(slugVerbs)}.ts:${1 + this.below(400)}\``;
  }

  private block(): string {
    const twice = (line: () => string): string => `${line()}\n${line()}`;
    switch (this.below(4)) {
      case 0:
        return `${this.clause()}。${this.title()}，见 ${this.anchor()}。`;
      case 1:
        return twice(() => `- **${this.slug()}**：${this.clause()}（${this.anchor()}）`);
      case 2:
        return `| 位置 | 说明 |\n|---|---|\n${twice(() => `| ${this.anchor()} | ${this.title()} |`)}`;
      default:
        return `\`\`\`ts\n${twice(() => `assert.deepEqual(await ${this.call()}, { count: ${this.below(50)} });`)}\n\`\`\``;
    }
  }
}
