import assert from 'node:assert/strict';
import { TestProject } from '../../support/project';
import { json, succeed } from './run';

const setUp = (): TestProject =>
  new TestProject({ '.codestable/attention.md': '# Attention\n', '.codestable/features/.gitkeep': '' });

describe('stablehand ask', () => {
  it('recommends a command that starts the work, which is then related', () => {
    const project = setUp();
    const request = "The cart's total is wrong";
    const { workflow, question, related, size, command } = json(project, 'ask', request);
    assert.deepEqual([workflow, question, related, size], ['issue', null, [], 'oneoff-spec']);
    succeed(project, ...command);
    const [issue] = project.index().items;
    assert.equal(issue?.title, request);
    assert.deepEqual(json(project, 'ask', 'cart', 'total', 'looks', 'off').related, [issue.id]);
  });

  it('asks one question with two choices, and writes nothing', () => {
    const project = setUp();
    const before = project.tree();
    const { workflow, question, choices } = json(project, 'ask', '改一下登录逻辑');
    assert.deepEqual([workflow, typeof question, choices.length], [null, 'string', 2]);
    assert.deepEqual(project.tree(), before);
  });

  it('quotes the request in the command that it shows', () => {
    assert.ok(
      succeed(setUp(), 'ask', "Add a $(rm) user's page").includes(String.raw`'Add a $(rm) user'\''s page'`),
    );
  });

  it('recommends a direct edit for a typo', () => {
    assert.match(succeed(setUp(), 'ask', '改个错别字'), /^Recommended: A direct edit\n[^]*oneoff-vibe/);
  });

  it('introduces itself without a request, and names setting up without a root', () => {
    assert.match(succeed(new TestProject(), 'ask'), /each gate[^]*Recommended: onboard[^]*stablehand init/);
  });
});
