function unit = weierstrass_unit(f, z, slope, g2, g3, weight)
  % WEIERSTRASS_UNIT  eps (|f| + |z f'| + s^weight), in which Weierstrass errors are stated.
  s = max(abs(g2).^(1 / 4), abs(g3).^(1 / 6));
  unit = eps * (abs(f) + abs(z .* slope) + s.^weight);
end
