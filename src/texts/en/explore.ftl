# Sweeps, solving for an input, and exercises.

yes = Yes
no = No
real-part = Real part
imaginary-part = Imaginary part

sweep-title = { $value } against { $input }
sweep-description = { $value } as { $input } runs from { $from } to { $to }. A line marks its present value.
sweep-refused = Points with no result: { $count } of { $all }. At { $at }: { $why }
sweep-warned = Points with a warning: { $count } of { $all }. At { $at }: { $why }

solved = { $input } = { $x } gives { $value } = { $reached }.
solved-several = { $input } = { $x } gives { $value } = { $reached }. The range holds other solutions; this is the nearest to the present value.
solved-whole = { $input } = { $x } is the whole number that comes nearest: { $value } = { $reached }.
solved-at-end = { $input } = { $x } gives { $value } = { $reached }. That is an end of the range, so a wider one may do better.

held = The dimensions are held fixed.
held-at = The dimensions are held as they are at { $frequency }.
hold-patch = A patch's gain, directivity, beamwidths and efficiency are those at its resonance; its impedance, VSWR and axial ratio follow the frequency.
hold-nested-patch = A patch's efficiency is that at its resonance; its pattern, and so its gain, follow the frequency.
hold-mismatch = A chosen antenna's mismatch is not counted, though away from its design frequency it may reflect most of the power. Sweep it in its own calculator to see its match.
hold-phase-error = The phase error stays as typed, though in a real horn it grows with the frequency.
hold-ideal-wall = The horn keeps its size, but its corrugations, rings or mix of modes are taken as right for every frequency.
hold-pattern = A pattern from a file or a formula stays the same at every frequency.
hold-typed-gain = A typed gain stays the same at every frequency. Choose an antenna in its place to hold its size.
hold-earth-station = The smallest dish is a requirement, and is worked out anew at each frequency.
hold-dipole = The ideal dipoles are half a wavelength long at every frequency. To hold their length, take an antenna as the element and choose the dipole there.
hold-linear-steering = The elements stay in place, but their phases and weights are set anew at each frequency. Give the phase step to see a beam squint.
hold-planar-steering = The elements stay in place, but their phase shifters are set anew at each frequency. Sweep the frequency offset to see the beam squint.
hold-coupling = Coupling is known only for dipoles half a wavelength long. Turn it off, or model the array with the wire solver.
hold-scan = A measured scan belongs to the one frequency at which it was taken.
hold-coverage = This comparison designs its antennas anew at each frequency. The contoured beam's calculator can hold a shaped reflector.
hold-remade = The design is made anew whenever { $input } changes.
error-cannot-hold = The dimensions cannot be held. { $why }

exercise-value-missing = A value that is asked for does not exist or is infinite.

error-no-such-number = This calculator has no numeric input “{ $name }”. { $hint }
error-no-such-value = This result has no numeric value “{ $name }”. { $hint }
error-empty-range = The range of { $input } must be finite and end above where it starts.
error-log-range = A logarithmic sweep must start above zero.
error-no-value = There is no solution: { $value } does not exist anywhere from { $from } to { $to }.
error-out-of-reach =
    There is no solution for { $goal }. With { $input } from { $from } to { $to },
    { $value } stays between { $least } and { $most }.
error-jumps = There is no solution: with { $input } from { $from } to { $to }, { $value } jumps past { $goal } without taking that value.
error-no-questions = Choose at least one value to ask for.
error-no-draw = No numbers in these ranges make a problem that can be solved. { $why }
