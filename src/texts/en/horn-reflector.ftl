### Builds on: forms, reflectors, patterns

title = Horn-reflector
summary = A horn closed by a piece of paraboloid: no spillover and no blockage.
keywords = Hogg cornucopia conical relay low noise Holmdel
about =
    .idea =
        The horn's apex is the focus of a paraboloid that turns its spherical wave through a right angle into a plane
        one. All the power meets the reflector and nothing stands in the beam. So steep an offset tilts the
        illumination and twists the polarization.
    .assumptions =
        The horn is conical, and its mode reaches the reflector as a spherical wave that ends at the wall. The walls
        themselves carry no current in this model.
    .range =
        The main beam and near lobes are reliable. The very low far lobes for which this antenna is known come from
        its walls, and the wide cut overstates them.
preset-relay = 6 GHz radio relay
preset-corrugated = Corrugated, circularly polarized
section-horn = Horn
input-flare_angle = Half flare angle, α
input-wall = Wall
    .smooth = Smooth (TE11)
    .corrugated = Corrugated (HE11)
value-overall_length = Length from the apex
value-space_taper = Far rim over near rim, from the path
value-mode_efficiency = Efficiency of the mode in a plain aperture
series-walls = Horn
