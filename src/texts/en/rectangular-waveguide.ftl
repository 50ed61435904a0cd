### Builds on: waveguides, lines

title = Rectangular waveguide
summary = Cutoff, wavelength, impedance, loss and field of any mode, with the standard WR sizes.
keywords = WR-90 TE10 TM mode cutoff group velocity evanescent
about =
    .idea =
        A mode is a set of plane waves that zigzag between the walls. They fit only above a cutoff frequency, and the
        nearer to it, the steeper the zigzag: the energy slows and the crests spread apart.
    .assumptions =
        The guide is straight, uniformly filled and has smooth walls. Loss is found from the currents of the lossless
        mode. The first index counts half-waves across the width.
    .range =
        The loss fails within about 1 % of cutoff, and real walls lose 10 to 50 % more. Lossy walls couple the TE and
        TM modes that share a cutoff, which is left out.
preset-x-band = WR-90 at 10 GHz
preset-oven = WR-340 at 2.45 GHz
preset-higher = The TM11 mode
input-size = Standard size
    .custom = Other
input-width = Inside width, a
input-height = Inside height, b
error-no-such-mode = A rectangular guide has no { $mode }. A TE mode needs one index above zero, and a TM mode both.
warning-upright = The guide is higher than it is wide, so its dominant mode is TE01.
