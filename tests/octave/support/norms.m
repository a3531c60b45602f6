function lengths = norms(rows)
  % NORMS  The length of each row.
  lengths = vecnorm(rows, 2, 2);
end
