series-horizontal = Horizontal
series-vertical = Vertical
error-no-pattern-file = Open or paste a pattern file.
error-row-length = This row has { $found } numbers, where { $wanted } belong.
error-pattern-ends = The file ends before all the samples that it announces. Export it again.
error-pattern-count = This is no valid count of samples.
error-sample-count = The block ends with { $found } samples, but announces { $wanted }.
error-cut-header = A cut's seven numbers should come here. The count of samples before it may be wrong.
error-pattern-few = This is no radiation pattern: it needs finite levels at three angles or more, at each frequency.
error-pattern-levels = These levels are no antenna's: all are zero, or some are impossibly high.
error-near-field-file = This is a near field, whose levels are not gains. Export the far field.
error-ratios-only = These cuts hold only the ratio of two components, and no gain. Export the components themselves.
error-grasp-code = GRASP defines no such { $name } for a far field.
error-scattered-field = This is a field scattered from an incident wave, not an antenna's pattern. Export gain or directivity.
error-feko-coordinates = Only spherical coordinates are read. Request the far field over θ and φ.
error-multipoles = This source holds multipoles. Export it as a far field.
error-msi-plane = An MSI file needs both a HORIZONTAL and a VERTICAL cut.
error-msi-twice = This cut comes twice. Keep one antenna in each file.
error-msi-rows = This cut should go right around in { $wanted } rows, and has { $found }.
error-no-angle-column = This is no radiation pattern: no column holds an angle. Name one Angle, Theta or Phi.
error-no-level-column = This is no radiation pattern: no column holds a gain, power or field.
error-not-an-angle = An angle in degrees, within two turns, should stand here.
error-negative-power = A power cannot be negative. Say that the levels are decibels or field.
error-levels-not-for-format = This file's format says what its levels are. Set the levels back to automatic.
error-frequency-index = The file has only { $count } frequencies.
error-not-a-feed = A feed needs a pattern all around one beam, and these cuts do not give it.
error-feed-too-large = An antenna more than { $most } wavelengths across is no feed.
error-pattern-goes-on = The numbers go on past the samples that the file announces. A count in its header is wrong.
error-antenna-list =
    This is a list of antennas, not a radiation pattern. Export one antenna as MSI Planet or as a table of angles and
    levels.
error-matrix-across =
    The numbers across this row should be angles. If they are frequencies, write each with its unit, as in 900 MHz.
error-not-on-grid = These directions do not lie on cuts of constant φ. Export the pattern on a grid of θ and φ.
note-gains-differ = The file gives gains that differ. The first is used.
note-gain-too-high =
    Over the sphere these gains add up to { $excess } more than the power fed in. They may not be dBi, or may be sampled
    too coarsely.
note-own-axes = The source is turned in its model. Angles here are on its own axes.
note-losses = The levels are taken as losses below the peak.
note-elevation-is-theta = The elevation runs from 0° past 90° at every azimuth, so it is taken from the zenith.
note-averaged = These angles were given before. The readings are averaged.
note-first-pattern = The file has { $count } patterns at this frequency, and the first is used.
note-dbd = The gain is in dBd, so 2.15 dB was added to give dBi.
note-dbd-assumed = The gain has no unit. It is taken as dBd, as the format says, and 2.15 dB was added; some makers mean dBi.
note-negative-losses = The values are negative, so they are taken as levels below the gain and not as losses.
note-normalised = The levels are normalised or relative, so the file gives no gain.
note-accepted-power = Gains are taken over the accepted power, so mismatch is not counted.
note-rotated-frame =
    The polarization refers to a rotated frame, which is taken as the ordinary one. The total power is not affected.
note-copolar-y = The file does not say which way its co-polar field lies. It is taken along y.
note-grid-convention =
    The grid's azimuth is read by GRASP's usual convention. Check the side toward which the beam points.
note-radians = The angles span just half a turn or a turn in radians, and are taken as radians.
note-levels-decibels = The levels have no unit and some are negative, so they are taken as decibels.
note-levels-power = The levels are taken as power, not as field or decibels.
note-levels-field = The levels are taken as field, and squared to give power.
note-column-decibels = “{ $name }” has no unit and is taken as decibels, like the other levels.
note-column-power = “{ $name }” is taken as power, not as field or decibels.
note-column-field = “{ $name }” is taken as field, and squared to give power.
note-matrix-theta-down = The table is taken as a matrix with θ down and φ across.
note-matrix-theta-across = The table is taken as a matrix with θ across and φ down.
note-no-header = With no header, the first column is taken as the angle in degrees.
note-no-header-sphere = With no header, the columns are taken as { $names } and the level.
note-parts-added = The two columns of levels are taken as two polarizations, and their powers are added.
note-first-sweep = The same angles come again. Only the first sweep is used.
note-empty-cells = Empty levels were left out: { $count }.
note-first-frequency = The file has { $count } frequencies. Those after the first were not used.
note-other-frequency = The pattern used is that at { $found }, not at { $wanted }.
note-mirrored = The file covers only some φ. The rest is taken as its mirror image in the xz and yz planes.
note-revolved =
    The file has one cut, which is revolved about the z axis. Whatever lies off its plane, and so the directivity, is an
    estimate.
note-smoothed = The levels have about { $noise } of noise. The beam and its lobes are read from a smoothed copy.
note-partial-sphere =
    The file covers θ from { $from } to { $to }. Nothing is counted beyond, so the directivity may come out too high.
note-two-planes = The file has two cuts. The directivity and the 3-D view are estimates, from adding them in decibels.
note-cuts-about-beam =
    For the directivity and the 3-D view, one cut is revolved about its beam, or two are taken as planes at right
    angles.
note-feed-without-phase = The feed's pattern has no phase or polarization. It is taken as a point source with no cross-polar part.
note-feed-turned = The feed's beam is not along its z axis, so it has been turned toward the reflector.
