-- Makes wrk send a POST, with its argument as the body.
function init(args)
  wrk.method = 'POST'
  wrk.body = args[1]
end
