function on_every_path(action)
  % ON_EVERY_PATH  Call ACTION() once on each vector path that this machine has.
  about = kepler_info();
  for path = about.simd_available
    with_environment('KEPLER_SIMD', path{1}, action);
  end
end
