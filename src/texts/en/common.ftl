# Texts that any calculator may use.

input-frequency = Frequency
input-design_frequency = Design frequency
    .help = The design is made at this frequency and then used at the other. Left out, the two are the same.
value-wavelength = Wavelength
step-wavelength = Wavelength
group-geometry = Geometry
group-estimates = Textbook estimates

quantity-number = a plain number
quantity-fraction = a fraction
quantity-frequency = a frequency
quantity-length = a length
quantity-area = an area
quantity-angle = an angle
quantity-level = a level
quantity-gain = a gain
quantity-power = a power
quantity-impedance = an impedance
quantity-capacitance = a capacitance
quantity-conductivity = a conductivity
quantity-speed = a speed
quantity-time = a time
quantity-inductance = an inductance
quantity-admittance = an admittance
quantity-voltage = a voltage
quantity-current = a current
quantity-field = a field strength
quantity-power-density = a power density
quantity-attenuation = an attenuation
quantity-per-metre = this line constant

error-no-number = Enter a number.
error-not-a-number = “{ $text }” is not a number. Write one such as 1.2, with a unit if you like.
error-not-complex = “{ $text }” is not a complex number. Write one such as 20-15j or 0.45∠63°.
error-ambiguous-comma = “{ $text }” could mean { $whole } or { $decimal }. Write one of those.
error-separators = “{ $text }” has more than one separator. Leave out thousands separators.
error-unit = “{ $unit }” is not a unit of { $quantity }. Use one of: { $units }.
error-takes-no-unit = This is { $quantity }, so leave out “{ $unit }”.
error-unit-case = “{ $unit }” could mean { $first } or { $second }. Write one of those.
error-no-wavelength = Wavelengths need a frequency. Give a valid frequency, or use another unit.
error-infinite = Must be finite.
error-not-whole = Must be a whole number.
error-must-be-above = Must be greater than { $limit }.
error-must-be-at-least = Must be at least { $limit }.
error-must-be-below = Must be less than { $limit }.
error-must-be-at-most = Must be at most { $limit }.
error-choice = “{ $text }” is not a choice here. Use one of: { $choices }.
error-not-text = “{ $text }” is not a text.
error-not-a-file = A file is given as an object with a name and its text.
error-not-a-list = A list is given as a JSON array.
error-too-many = At most { $most } items are allowed.
error-in-item = Item { $item }, { $field }: { $why }
error-alternatives = { $first } and { $second } are alternatives. Give only one.
error-only-when = Applies only when { $other } is { $choices }. Leave it out, or change { $other }.
error-needs-input = Applies only along with { $other }. Leave it out, or give { $other } too.
error-unknown-input = This calculator has no input “{ $name }”. { $hint }
error-unknown-field = A request has no field “{ $name }”. { $hint }
error-unknown-calculator = There is no calculator “{ $name }”. { $hint }
error-unknown-download = These inputs give no file “{ $name }”. { $hint }
hint-nearest = Did you mean { $name }?
hint-known = There are: { $names }.
error-not-a-request = A request is a JSON object with a calculator and an object of inputs.
error-newer-version = This was saved by a newer version of Boresight. Update to open it.
error-cancelled = Cancelled.
error-impossible = Together with the other inputs, this describes something that cannot be built.
error-too-much-work =
    This would take { $needed } source-direction pairs, and the limit is { $limit }.
    Make it smaller, or lower the frequency.
about-antenna = { $antenna }: { $why }
error-unknown-antenna = “{ $name }” is not an antenna's calculator. { $hint }
error-no-antenna = Choose an antenna that has a far field.
error-nested-antennas = Antennas can be nested only { $most } deep.
error-antenna-frequency = The antenna works at this calculator's frequency. Leave its own out.

input-permittivity = Relative permittivity, εr
input-loss_tangent = Loss tangent, tan δ
input-conductivity = Conductivity of the metal
    .help = Copper has 58 MS/m, aluminium 37 and brass 15. Left empty, the metal is perfect.
value-attenuation = Attenuation
value-phase_constant = Phase constant, β
value-phase_velocity = Phase velocity
value-propagation_constant = Propagation constant, γ
step-propagation = Propagation constant

error-at-line = Line { $line }: { $why }
error-file-number = “{ $text }” is not a number.
error-file-too-large = The file has { $size } MB, and the limit is { $most } MB.
error-file-not-text = This is not a text file. Export it again as text.
axis-frequency = Frequency
download-pattern-cut = Pattern (GRASP .cut)
download-pattern-msi = Pattern (MSI Planet)
download-pattern-csv = Pattern (CSV)
error-pattern-too-costly =
    This antenna is too many wavelengths across for its pattern to be computed in every direction of this format.
error-table-empty = No row of numbers was found.
error-table-too-large = There are more than { $most } values, which is the limit.
quantity-temperature = a temperature
quantity-pressure = a pressure
quantity-density = a density
quantity-rain-rate = a rain rate
error-row-of-words = This row has no numbers. Correct it or remove it.
error-empty-cell = Column { $column } has no usable number.
error-missing-column = No column is named { $name }.
error-row-too-wide =
    This row has { $found } cells under { $wanted } names. If its commas are decimal, save the table with semicolons or
    tabs between cells.
error-attenuation-unit = An attenuation must be in decibels. Write dB in its name.
note-unused-columns = These columns were not used: { $list }.
note-summary-rows = Totals or notes were left out, at these lines: { $list }.
note-passed-over = Text among the numbers was passed over, at these lines: { $list }.
note-first-value = The table repeats for several values of “{ $name }”. Only the first sweep, with { $value }, is used.
warning-same-place = This element stands in the same place as that of line { $line }. Both are kept.
warning-assumed-columns = The table has no header, so its columns are taken as: { $names }.
symbol-vswr = VSWR
