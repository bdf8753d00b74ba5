-- Edits the open file through Neovim's own client, and writes what it saw as JSON. neovim.test.js starts it.
local seen = {}

local function await(what, condition)
  assert(vim.wait(120000, condition, 10), 'waited in vain for ' .. what)
end

local function text()
  return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), '\n')
end

--- Puts the cursor on the last match of a pattern.
local function go(pattern)
  vim.cmd('normal! G$')
  assert(vim.fn.search(pattern, 'bc') > 0, pattern)
end

local function ask(method, more)
  local parameters = vim.tbl_extend('force', vim.lsp.util.make_position_params(0, 'utf-16'), more or {})
  local _, reply = next(assert(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, parameters, 120000)))
  return assert(reply.result, method)
end

local function errors()
  return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
end

local function session()
  await('the first diagnostics', function() return #errors() > 0 end)
  local found = errors()[1]
  seen.underlined = vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col)

  go('totl')
  seen.completed = ask('completion')[1].label
  vim.cmd('normal! ciwtotal')
  await('the error to go', function() return #errors() == 0 end)

  go('total')
  seen.hover = vim.lsp.util.convert_input_to_markdown_lines(ask('hover').contents)[2]
  seen.references = #ask('references', { context = { includeDeclaration = true } })
  vim.lsp.util.jump_to_location(ask('definition'), 'utf-16')
  seen.definition = vim.fn.line('.')
  vim.lsp.util.apply_workspace_edit(ask('rename', { newName = 'sum' }), 'utf-16')

  go('sum)\\zs;')
  vim.cmd('normal! x')
  await('the missing semicolon', function() return #errors() > 0 end)
  local range = vim.lsp.util.make_range_params(0, 'utf-16').range
  vim.lsp.util.apply_workspace_edit(ask('codeAction', { range = range, context = { diagnostics = {} } })[1].edit, 'utf-16')
  await('the fix', function() return #errors() == 0 end)

  vim.lsp.util.apply_text_edits(ask('formatting', { options = { tabSize = 8, insertSpaces = false } }), 0, 'utf-16')
  vim.cmd('silent write')
end

local finished, failure = pcall(session)
io.stdout:write(vim.json.encode(finished and seen or { failure = failure, text = text() }))
vim.cmd('qall!')
