-- wrk's script for the soak. Each thread has one connection, so a response belongs to the thread's
-- last request. Its arguments: a file of cases from soak.js, the number of threads, a pause in ms.
local threads = {}

function setup(thread)
  thread:set("index", #threads)
  table.insert(threads, thread)
end

-- A length on a line of its own, then that many bytes.
local function read_field(file)
  local length = file:read("*l")
  return length and file:read(tonumber(length))
end

local cases, position, pause = {}, 0, 0
right, hits, refused, wrong, first_wrong = 0, 0, 0, 0, ""

-- No two threads share a case, so that none finds in the cache what another has just asked for.
function init(args)
  local file, count = assert(io.open(args[1], "rb")), 0
  for request in read_field, file do
    local case = { request = request, reply = read_field(file), refusals = read_field(file) }
    if count % tonumber(args[2]) == index then table.insert(cases, case) end
    count = count + 1
  end
  file:close()
  pause = tonumber(args[3])
end

function delay()
  return pause
end

function request()
  position = position % #cases + 1
  return cases[position].request
end

local function is_allowed_refusal(case, status, headers, body)
  local stated, code = body:match('^{"type":.*"status":(%d+),"code":"([%l_]+)","detail":".+"}\n$')
  return tonumber(stated) == status
    and case.refusals:find("<" .. status .. " " .. code .. ">", 1, true)
    and headers["Cache-Control"] == "no-store" and (status ~= 503 or headers["Retry-After"])
end

function response(status, headers, body)
  local case = cases[position]
  if status .. " " .. body == case.reply then
    right = right + 1
    if headers["Cache-Status"] == "punctual; hit" then hits = hits + 1 end
  elseif is_allowed_refusal(case, status, headers, body) then
    refused = refused + 1
  else
    wrong = wrong + 1
    if wrong == 1 then
      local line = case.request:match("[^\r]*"):sub(1, 200)
      first_wrong = line .. ": " .. status .. " " .. body:sub(1, 300)
    end
  end
end

function done(summary, latency)
  for _, name in ipairs({ "right", "hits", "refused", "wrong" }) do
    local total = 0
    for _, thread in ipairs(threads) do total = total + thread:get(name) end
    print("figure " .. name .. " " .. total)
  end
  local errors = summary.errors
  print("figure broken " .. errors.connect + errors.read + errors.write + errors.timeout)
  print("figure p99 " .. latency:percentile(99) / 1000)
  for _, thread in ipairs(threads) do
    if thread:get("wrong") > 0 then io.stderr:write("wrong: ", thread:get("first_wrong"), "\n") end
  end
end
