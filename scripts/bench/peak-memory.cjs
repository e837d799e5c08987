// Preloaded into a command, this writes its peak resident memory in KiB to descriptor 3.
const { readFileSync, writeSync } = process.getBuiltinModule('node:fs');

process.on('exit', () => {
  // On Linux, maxRSS starts from what the parent process held.
  const own =
    process.platform === 'linux' && /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'));
  writeSync(3, own ? own[1] : String(process.resourceUsage().maxRSS));
});
