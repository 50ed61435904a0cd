### Builds on: patterns, pattern-files

input-horn_diameter = Horn's mouth diameter
input-horn_width = Horn's mouth width
    .help = In the H plane. The horn is rolled about its axis to give the polarization.
input-horn_height = Horn's mouth height
    .help = Left empty, it is 0.72 of the width, which gives a nearly round beam.
input-horn_slant_length = Horn's slant length
    .help = From the cone's apex to its rim. Left empty, it gives a phase error of 54°.
input-horn_length = Horn's flare length
    .help = Left empty, it gives a phase error of 54°.
input-horn_mode_ratio = TM11 over TE11
input-guide_diameter = Guide diameter
input-guide_width = Guide width
input-guide_height = Guide height
input-feed_file = Feed's pattern file
    .help = GRASP, FEKO, CST, MSI or a table. It is scaled to radiate all of the feed's power.
input-feed_antenna = Feed antenna
    .help = Any other calculator's antenna, with its beam turned toward the reflector.
input-feed_phase_centre = Point placed at the focus
    .help =
        How far it lies behind the mouth, or behind the pattern's origin. Left empty, it is the phase centre that
        gives this dish most gain.
error-feed-size = At this frequency it must lie between { $low } and { $high }.
error-slant-too-short = The slant length cannot be less than the mouth's radius, { $limit }.
error-mouth-too-small = The mouth cannot be smaller than the guide, { $limit }.
error-feed-reaches-reflector = This feed would nearly reach the reflector. Use a smaller feed or a larger antenna.
error-feed-polarization =
    This feed is circularly polarized, and each reflection reverses its sense. Choose the circular polarization that
    its beam would have.
warning-feed-made-circular =
    This feed is linear, so two copies at right angles are driven in quadrature. Its E and H planes differ, which
    gives cross-polarization.
warning-pattern-too-near = The reflector is nearer than this feed's far field, but only its far-field pattern is known.
warning-feed-ends-early = The feed's pattern ends before the reflector's rim. Beyond its last angle it is taken as zero.
