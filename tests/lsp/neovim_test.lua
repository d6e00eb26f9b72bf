-- Drives the server and the grammar's queries from a real Neovim, set up as docs/editors.md says.
-- It runs at the project's root, and quits with 0 only if every check holds.

local scratch = vim.fn.tempname()

local function expect(actual, expected)
  assert(vim.deep_equal(actual, expected), vim.inspect(actual) .. ' is not ' .. vim.inspect(expected))
end

local function wait_for(what, condition)
  assert(vim.wait(120000, condition, 10), 'gave up waiting for ' .. what)
end

local function line(number)
  return vim.fn.getline(number)
end

local function cursor_on(text)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search('\\V' .. text, 'cW') > 0, 'no ' .. text)
end

local function ask(feature, extra)
  local params = vim.tbl_extend('force', vim.lsp.util.make_position_params(), extra or {})
  local responses = assert(vim.lsp.buf_request_sync(0, 'textDocument/' .. feature, params, 120000))
  local _, response = next(responses)
  return response.result
end

local function wait_for_diagnostics(count)
  wait_for(count .. ' diagnostics', function() return #vim.diagnostic.get(0) == count end)
  return vim.diagnostic.get(0)
end

local function edit(path)
  vim.cmd('edit! ' .. vim.fn.fnameescape(path))
  wait_for('the server', function()
    local _, client = next(vim.lsp.buf_get_clients(0))
    return client ~= nil and client.initialized
  end)
end

local function follow_the_manual()
  local manual = table.concat(vim.fn.readfile('docs/editors.md'), '\n')
  assert(loadstring(manual:match('```lua\n(.-)```')))()
end

local function test_editing()
  local path = scratch .. '/año uno.p'
  local saved = {
    'program shapes;\r',
    'type point = record x, y: integer; end;\r',
    'var origin: point;\r',
    'begin\r',
    '  write("😀ñ"); origin.x := 1;\r',
    'end.\r',
  }
  vim.fn.writefile(saved, path)
  edit(path)
  expect(vim.bo.filetype, 'pasqal')

  local column = line(5):find('origin') - 1
  vim.api.nvim_buf_set_text(0, 4, column + 4, 4, column + 5, {})
  local diagnostic = wait_for_diagnostics(1)[1]
  expect({ diagnostic.lnum, diagnostic.col, diagnostic.end_col }, { 4, column, column + 5 })

  cursor_on('orign')
  vim.ui.select = function(actions, _, choose) choose(actions[1]) end
  vim.lsp.buf.code_action()
  wait_for_diagnostics(0)
  expect(line(5), '  write("😀ñ"); origin.x := 1;')

  cursor_on('origin.x')
  assert(ask('hover').contents.value:find('origin: point.*2 words'))
  expect(#ask('references', { context = { includeDeclaration = true } }), 2)
  vim.lsp.buf.definition()
  wait_for('the jump', function() return vim.fn.line('.') == 3 end)

  vim.lsp.buf.rename('centre')
  wait_for('the rename', function() return line(3) == 'var centre: point;' end)
  expect(line(5), '  write("😀ñ"); centre.x := 1;')

  vim.cmd('normal! 5Gocentre.')
  vim.o.virtualedit = 'onemore'
  vim.fn.cursor(6, #line(6) + 1)
  local items = vim.lsp.util.text_document_completion_list_to_complete_items(ask('completion'), '')
  expect(vim.tbl_map(function(item) return item.word end, items), { 'x', 'y' })

  local outline = vim.lsp.util.symbols_to_items(ask('documentSymbol'), 0)
  expect(vim.tbl_map(function(item) return item.text end, outline),
    { '[Struct] point', '[Field] x', '[Field] y', '[Variable] centre' })
  expect(vim.fn.readfile(path, 'b')[5], saved[5])
end

local function test_every_language()
  for _, folder in ipairs(vim.fn.glob('src/lang/*/', false, true)) do
    local language = vim.fn.fnamemodify(folder, ':h:t')
    local extension = assert(({
      pasqal = 'p', minileng = 'ml', yisiel = 'ysl', calc = 'calc', ajs = 'ajs',
    })[language], language)
    local example = assert(vim.fn.glob('examples/**/*.' .. extension, false, true)[1], language)
    edit(example)
    expect(vim.bo.filetype, language)
    assert(#ask('documentSymbol') > 0, example)
    vim.api.nvim_buf_set_lines(0, 0, 0, true, { '¿' })
    expect(wait_for_diagnostics(1)[1].lnum, 0)
    vim.cmd('undo')
    wait_for_diagnostics(0)
  end
end

local function test_queries()
  vim.treesitter.require_language('pasqal', vim.env.PASQAL_PARSER)
  local source = table.concat({
    'program p;',
    'const c = 1;',
    'type r = record',
    '  x: integer; end;',
    'var v: r;',
    'function f: integer; begin end;',
    'procedure q();',
    'begin { a',
    '  comment }',
    '  if (true) then',
    '    for (i := 1 to 2) do',
    '    begin',
    '      repeat until (true);',
    '    end;',
    'end;',
    'begin end.',
  }, '\n')
  local tree = vim.treesitter.get_string_parser(source, 'pasqal'):parse()[1]
  local function captures(name)
    local text = table.concat(vim.fn.readfile('tree-sitter-pasqal/queries/' .. name .. '.scm'), '\n')
    local found = {}
    for _, node in vim.treesitter.parse_query('pasqal', text):iter_captures(tree:root(), source, 0, 99) do
      local first, _, last = node:range()
      table.insert(found, ('%s %d-%d'):format(node:type(), first + 1, last + 1))
    end
    return found
  end
  expect(captures('folds'), {
    'const_section 2-2', 'type_section 3-4', 'record_type 3-4', 'var_section 5-5', 'function 6-6',
    'block 6-6', 'procedure 7-15', 'block 8-15', 'comment 8-9', 'if_statement 10-14',
    'for_statement 11-14', 'compound_statement 12-14', 'repeat_statement 13-13', 'block 16-16',
  })
  for _, name in ipairs({ 'highlights', 'locals', 'tags' }) do
    assert(#captures(name) > 0, name)
  end
end

vim.fn.mkdir(scratch)
local passed, failure = xpcall(function()
  follow_the_manual()
  test_editing()
  test_every_language()
  test_queries()
end, debug.traceback)
if passed then
  vim.cmd('qall!')
end
io.stderr:write(tostring(failure), '\n')
