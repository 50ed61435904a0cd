### Builds on: dual, reflectors, horn-feeds, patterns, pattern-files

title = Cassegrain and Gregorian
summary = Two reflectors on one axis: design, diffraction, blockage and pattern, by physical optics.
keywords = dual reflector subreflector hyperboloid ellipsoid magnification equivalent paraboloid earth station radio telescope
about =
    .idea =
        A hyperboloid or ellipsoid that shares the dish's focus moves that focus back to a convenient place and
        narrows the cone that the feed must fill. By rays the pair acts as one long-focus dish, the equivalent
        paraboloid. Physical optics finds the subreflector's currents, their exact near field on the dish, and the
        dish's currents, so it also shows what diffraction at the small mirror costs.
    .assumptions =
        The wave makes one pass: feed, subreflector, dish. Only the subreflector lights the dish. Shadows are those of
        the outgoing plane wave, and the metal in them adds nothing to the beam but still shields what lies behind. The
        surface error is that of both reflectors together.
    .range =
        With a subreflector of 5 wavelengths or more, the main beam and near side lobes are reliable. Waves that
        bounce between feed and subreflector, which ripple the gain with frequency, and the fringe currents at the
        rims are left out. The presets take their main dimensions from real antennas, with ideal feeds and unshaped
        surfaces.
preset-earth-station = 3 m Ku-band earth station
preset-deep-space = 35 m deep-space dish
preset-radio-telescope = 100 m Gregorian telescope
preset-submillimeter-array = Submillimeter Array, 6 m at 1.3 mm
