### Builds on: reflectors, horn-feeds, patterns, pattern-files

title = Offset dish
summary = A dish with its feed out of the beam: gain, cross-polarization and squint, by physical optics.
keywords = parabolic reflector satellite TV VSAT clearance cross-polar squint
about =
    .idea =
        An offset dish is a piece of a larger paraboloid, cut from one side of its axis so that the feed casts no
        shadow. The price is the lost symmetry: a linear polarization gains two cross-polar lobes, and a circular one
        squints sideways. Physical optics adds up what the currents on the dish and the feed itself radiate.
    .assumptions =
        The rim is a circle as seen along the beam. The feed is ideal, casts no shadow and does not see its own
        reflection. Surface errors and ohmic loss lower the whole pattern alike.
    .range =
        For dishes of 8 wavelengths and more, the main beam, near side lobes and cross-polar lobes are reliable. Far
        side lobes and the back lobe lack the fringe currents at the rim, and may be off by a few decibels.
preset-tv = 60 cm TV dish
preset-ka-terminal = 75 cm Ka-band terminal, circular
preset-corrugated-horn = 80-wavelength dish with a corrugated horn
preset-wire-grid = A wire grid, against cross-polarization
input-surface = Surface
    .help =
        A grid of dense wires that look straight from along the beam carries current only along the polarization, and
        lets the rest through.
    .solid = Solid
    .wire-grid = Wire grid
value-solid_cross_polar_level = Cross-polar level if solid
value-cross_polar_drop = Drop in cross-polarization
error-grid-polarization = A wire grid reflects only one linear polarization. Choose x or y, or a solid surface.
