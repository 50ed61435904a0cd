### Builds on: waveguides, lines

title = Circular waveguide
summary = Cutoff, wavelength, impedance, loss and field of any mode of a round pipe.
keywords = TE11 TM01 TE01 Bessel cantenna feed cutoff
about =
    .idea =
        The field across a pipe follows Bessel functions, whose zeros set the cutoffs. TE11 comes first. TE01 has no
        current along the wall, so its loss keeps falling as the frequency rises.
    .assumptions =
        The pipe is straight, round, uniformly filled and smooth. The first index counts whole waves round the axis;
        when it is not zero the mode has two polarizations, of which one is drawn.
    .range = The loss fails within about 1 % of cutoff. Bends and dents pass power between modes, which is left out.
preset-feed = A Ku-band feed
preset-can = A tin can for Wi-Fi
preset-low-loss = The low-loss TE01 mode
input-diameter = Inside diameter
error-no-such-mode = A circular guide has no { $mode }. The second index starts at 1.
