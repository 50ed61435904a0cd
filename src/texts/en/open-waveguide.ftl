### Builds on: apertures, patterns

title = Open waveguide and slot
summary = The pattern of a guide's open end, and a slot by Babinet's principle.
keywords = TE10 TE11 probe cantenna slot Babinet Booker complementary
about =
    .idea =
        The mode's fields in the mouth act as sheets of electric and magnetic current. A slot in a metal plane
        radiates as the strip that would fill it, with the electric and magnetic fields exchanged.
    .assumptions =
        Only the lowest mode reaches the mouth. A round guide in free space has a thin, endless wall, and is solved
        exactly by the Wiener-Hopf method. For the rest, nothing is reflected, currents on the outer walls are left
        out, and a ground plane has no edge.
    .range =
        A real round guide's length and wall shift its directivity by some tenths of a decibel. The rest are at the
        limit of aperture theory, and their back lobe is not reliable. On a ground plane a round guide reads up to
        0.3 dB low, and the rim of a real flange can add another decibel. The textbook directivity can be 2 dB low.
preset-wr-90 = WR-90 at 10 GHz
preset-can = A tin can at 2.4 GHz
preset-slot = Half-wave slot
section-opening = Opening
input-shape = Shape
    .rectangular = Rectangular guide
    .circular = Circular guide
    .slot = Slot in a plane
input-slot_length = Slot length
input-slot_width = Slot width
input-flange = Around the mouth
    .none = Free space
    .ground = A ground plane
input-slot_sides = It radiates to
    .both = Both sides
    .one = One side, from a cavity
group-guide = Waveguide
group-babinet = Babinet's principle
value-cutoff_frequency = Cutoff frequency
value-wave_impedance = Wave impedance
value-textbook_directivity = Directivity from the power through the mouth
value-impedance = Slot's impedance
value-dipole_impedance = Complementary dipole's impedance
step-admittance = The mode's wave admittance over that of free space
step-textbook = Directivity from the power through the mouth
step-booker = Booker's relation
note-textbook =
    This divides by the mode's power. The pattern of so small a mouth holds less than that, so its own integral gives
    more.
note-booker = The dipole's impedance is by the induced-EMF method, with a radius of a quarter of the slot's width.
error-slot-too-wide = A slot is narrow: at most a quarter of its length, { $limit }.
warning-slot-impedance = For a slot this long or wide, the field along it is no sinusoid and the impedance is only a rough guide.
warning-much-reflected =
    So near cutoff, the mouth reflects much of the wave. The gain is well below the directivity unless the guide is
    matched, and the textbook figure, which assumes no reflection, fails.
