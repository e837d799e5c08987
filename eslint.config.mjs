import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const core = ['text', 'workspace', 'workflows', 'rules', 'guidance'];

/** For each part of src/, the other parts it may import. */
const allowedImports = {
  text: [],
  workspace: ['text'],
  workflows: ['text', 'workspace'],
  rules: ['text', 'workspace', 'workflows'],
  guidance: ['text', 'workspace', 'workflows', 'rules'],
  system: ['text', 'workspace'],
  pages: core,
  editor: [...core, 'system', 'pages'],
  // The server is a subcommand: the command line starts it, and it opens projects as the others do.
  cli: [...core, 'system', 'mcp'],
  mcp: [...core, 'system', 'cli'],
  extension: [...core, 'system', 'editor'],
};

const editorApi = { regex: '^vscode$', message: 'Only src/editor and src/extension.ts use the editor API.' };
const machineAccess = {
  regex: '^(node:)?(fs|child_process)(/|$)',
  message: 'The core reaches the machine through the interfaces in src/workspace.',
};

const toolkit = {
  regex: '^@vscode/webview-ui-toolkit',
  message: 'The toolkit is archived, so only webview/shared/controls.tsx may know it.',
};

const terminalOutput = {
  regex: '/cli/(terminal|report-plan|gate|prompt|closing)$',
  message: 'Standard output carries the protocol, so the server prints nothing.',
};

function boundary(part, allowed) {
  const forbidden = Object.keys(allowedImports).filter((other) => other !== part && !allowed.includes(other));
  const patterns = [
    {
      regex: `^${part === 'extension' ? '\\./' : '(\\.\\./)+(src/)?'}(${forbidden.join('|')})(/|$)`,
      message: `src/${part} may import ${allowed.length > 0 ? `only ${allowed.join(', ')}` : 'no other part'}.`,
    },
    ...(part === 'editor' || part === 'extension' ? [] : [editorApi]),
    ...(core.includes(part) ? [machineAccess] : []),
    ...(part === 'mcp' ? [terminalOutput] : []),
  ];
  // no-restricted-imports does not see import(). A selector's pattern cannot hold a plain slash.
  const dynamicImports = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2F')}/]`,
    message,
  }));
  return {
    files: [`src/${part}/**/*.ts`, `src/${part}.ts`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', ...dynamicImports],
    },
  };
}

export default defineConfig(
  globalIgnores(['dist/', 'out/', '.vscode-test/']),
  js.configs.recommended,
  { files: ['**/*.{js,cjs,mjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [tseslint.configs.strictTypeChecked, tseslint.configs.stylisticTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': [
        'error',
        { allowNumber: true, allowAny: false, allowBoolean: false, allowNullish: false, allowRegExp: false },
      ],
    },
  },
  {
    files: ['src/**/*.ts', 'scripts/**/*.ts', 'webview/**/*.{ts,tsx}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-imports': ['error', { patterns: [editorApi] }],
    },
  },
  Object.entries(allowedImports).map(([part, allowed]) => boundary(part, allowed)),
  {
    // The editor's API declares classes, and takes any object of their shape.
    files: ['src/editor/**/*.ts', 'src/extension.ts', 'test/editor/**/*.ts'],
    rules: { '@typescript-eslint/no-unsafe-class-instance-assignment': 'off' },
  },
  {
    files: ['webview/**/*.{ts,tsx}'],
    ignores: ['webview/shared/controls.tsx'],
    rules: { 'no-restricted-imports': ['error', { patterns: [editorApi, toolkit] }] },
  },
  {
    // A wrong guess about a value's shape fails the test, which is all that is wanted there.
    files: ['test/**/*.ts'],
    rules: {
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-unsafe-argument': 'off',
      '@typescript-eslint/no-unsafe-assignment': 'off',
      '@typescript-eslint/no-unsafe-call': 'off',
      '@typescript-eslint/no-unsafe-member-access': 'off',
      '@typescript-eslint/no-unsafe-return': 'off',
    },
  },
);
