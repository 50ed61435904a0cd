### Builds on: dual, reflectors, horn-feeds, patterns, pattern-files

title = Offset dual reflector
summary = An offset Cassegrain or Gregorian whose tilts cancel cross-polarization, by physical optics.
keywords = Mizuguchi Dragone Rusch subreflector cross-polar Gregorian Cassegrain tilt
about =
    .idea =
        Each offset mirror twists the polarization. Tilting the subreflector's axis by the right angle, Mizuguchi's
        condition, makes the two twists cancel: the equivalent paraboloid is then symmetric, though nothing stands in
        the beam. What cross-polarization remains comes from diffraction. Change the tilt to see it return.
    .assumptions =
        The wave makes one pass: feed, subreflector, dish. Only the subreflector lights the dish, and nothing casts a
        shadow. The subreflector ends where the rays to the dish's rim meet it, unless it is oversized.
    .range =
        With a subreflector of 5 wavelengths or more, the main beam and near lobes are reliable. The work grows as the
        fourth power of the subreflector's size, which limits that to about 140 wavelengths.
preset-gregorian = 2 m offset Gregorian
preset-cassegrain = 2 m offset Cassegrain
preset-untilted = The Gregorian without its tilt
preset-pyramidal-horn = Offset Cassegrain with a pyramidal horn
