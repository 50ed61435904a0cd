### Builds on: reflectors, horn-feeds, patterns, pattern-files

title = Prime-focus dish
summary = Gain, pattern and efficiency of a paraboloid fed from its focus, by physical optics.
keywords = parabolic reflector paraboloid radio telescope spillover taper blockage Ruze coma
about =
    .idea =
        Every path from the focus to a plane across the axis, by way of the dish, has the same length, so the feed's
        spherical wave leaves as a plane one. Physical optics gives each point of the dish the current that the feed
        would induce on a flat mirror there, and adds up what all those currents and the feed radiate.
    .assumptions =
        The feed is ideal and does not see its own reflection. Shadows are those of the outgoing plane wave: the metal
        in them adds nothing to the beam, but still shields what lies behind. What the feed and struts intercept is not
        added to the side lobes, nor is the power scattered by roughness. Surface errors and ohmic loss lower the whole
        pattern alike.
    .range =
        For dishes of 8 wavelengths and more, the main beam and near side lobes are reliable. Far side lobes and the
        back lobe lack the fringe currents at the rim, and may be off by a few decibels.
preset-c-band = 1.7 m C-band rural terminal
preset-hydrogen-line = 30 m hydrogen-line telescope
preset-scanned = 1.2 m dish with its feed off the axis
