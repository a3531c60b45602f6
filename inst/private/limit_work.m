function limit_work(caller, amount, limit, what)
  % LIMIT_WORK  Refuse arguments that are each in range, but together ask for too much.
  if amount > limit
    refuse(caller, 'size', 'that would take %.3g %s, and the limit is %g', amount, what, limit);
  end
end
