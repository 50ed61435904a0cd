title = Diagrama de radiación
summary = Escribe una fórmula o abre un archivo: directividad, anchos de haz, lóbulos y vistas.
keywords = directividad ángulo sólido ancho de haz Kraus delante-detrás GRASP MSI FEKO CST HFSS CSV medido patrón
about =
    .idea =
        El ángulo sólido del haz es el cono que contendría toda la potencia si la intensidad mantuviera dentro su
        valor máximo. La directividad es cuántos de esos conos llenan la esfera. La estimación de Kraus toma el cono
        como el producto de dos anchos a media potencia, e ignora así los lóbulos laterales.
    .assumptions =
        Se suman ambas polarizaciones. Un archivo se interpola entre sus muestras, y lo que haya habido que suponer se
        indica con el resultado. Los lóbulos tan altos como el principal cuentan como principales, no como laterales.
    .range =
        Una fórmula puede tener 1000 caracteres y 32 niveles de anidamiento, y un archivo 64 MB. Un archivo necesita
        al menos tres muestras dentro del ancho de haz.
preset-lobed = Un haz con lóbulos laterales
preset-dipole = Dipolo de media onda
preset-sideways = Un haz según y
preset-fan = Un haz en abanico
preset-notebook = Lecturas inventadas, como en un cuaderno de laboratorio
section-source = Diagrama
section-pattern = Vista
input-formula = Fórmula U(θ, φ)
    .help = En theta y phi, en radianes. Admite + − * / ^, pi, sen, cos, tan, exp, ln, sqrt, abs, sinc, j0, j1 y step.
input-file = Archivo de diagrama
    .help = GRASP .cut o .grd, MSI, FEKO .ffe, texto o .ffs de CST, o una tabla de ángulos y niveles.
input-theta_max = Cero más allá de θ
input-phi_max = Cero más allá de φ
input-formula_is = La fórmula da
    .power = La intensidad de radiación
    .field = El campo
input-levels = Los niveles de una tabla son
    .auto = Lo que diga su encabezado
    .decibels = Decibelios
    .power = Potencia
    .field = Campo
input-frequency = Frecuencia
    .help = Para el área efectiva, y para elegir entre las frecuencias de un archivo.
input-frequency_index = Número de la frecuencia, desde 1
    .help = Para archivos que no las indican.
group-file = Archivo
value-format = Formato
value-peak_gain = Ganancia máxima
value-directivity_ratio = Directividad como cociente
value-beam_solid_angle = Ángulo sólido del haz
value-main_beam_efficiency = Eficiencia del haz principal
value-peak_theta = Máximo, θ
value-peak_phi = Máximo, φ
value-front_to_back = Relación delante-detrás
value-beamwidth_elevation = Ancho de haz, elevación
value-beamwidth_azimuth = Ancho de haz, acimut
value-null_width_elevation = Ancho entre nulos, elevación
value-null_width_azimuth = Ancho entre nulos, acimut
value-peak_angle_elevation = Inclinación hacia abajo
value-peak_angle_azimuth = Acimut del máximo
value-beamwidth_alone = Ancho de haz
value-null_width_alone = Ancho entre nulos
value-peak_angle_alone = Ángulo del máximo
value-beamwidth_n = Ancho de haz, { $name }
value-null_width_n = Ancho entre nulos, { $name }
value-peak_angle_n = Ángulo del máximo, { $name }
value-kraus_directivity = Directividad según Kraus
value-tai_pereira_directivity = Directividad según Tai y Pereira
value-elliott_directivity = Directividad según Elliott
value-mcdonald_directivity = Directividad según McDonald
series-elevation = Elevación
series-azimuth = Acimut, desde el máximo
step-solid-angle = Ángulo sólido del haz
step-effective-area = Área efectiva
step-kraus = Estimación de Kraus, con anchos en grados
step-tai_pereira = Estimación de Tai y Pereira
step-elliott = Estimación de Elliott, para arreglos planos
step-mcdonald = Estimación de McDonald, para un diagrama omnidireccional
note-solid-angle =
    Por cuadratura de Gauss-Legendre. Con una fórmula, la malla se duplica hasta que el resultado se asienta a una
    parte en diez mil.
note-no-sphere = Estos cortes no cubren la esfera, así que no se puede integrar la directividad.
warning-unsettled =
    La integral no se ha asentado: el último refinamiento la cambió un { $change }. El haz es demasiado estrecho o
    irregular para la malla.
warning-noisy = Los niveles tienen unos { $noise } de ruido. El máximo es su pico más alto, así que la directividad sale alta y el haz estrecho.
warning-singular = La fórmula parece ser infinita en su máximo, así que la directividad y los anchos de haz carecen de sentido.
warning-coarse =
    Unas muestras cada { $step } son demasiado escasas para este haz, así que su ancho y la directividad no son
    fiables.
error-formula-at = En el carácter { $place }: { $why }
error-formula-long = Una fórmula puede tener { $most } caracteres como mucho.
error-formula-deep = Los paréntesis, signos y potencias pueden anidarse { $most } niveles como mucho.
error-formula-value = Aquí debería venir un número, un nombre o un paréntesis.
error-formula-missing = Falta «{ $text }».
error-formula-stray = «{ $text }» no cabe aquí.
error-formula-name = No se conoce «{ $text }». Usa theta, phi, pi, e o una de: { $names }.
error-formula-negative =
    Una intensidad no puede ser negativa, y esta lo es en θ = { $theta }, φ = { $phi }. Elévala al cuadrado, indica
    que es un campo o limita θ.
error-formula-undefined =
    La fórmula no tiene valor finito en θ = { $theta }, φ = { $phi }. Limita θ o toma el valor absoluto bajo una
    potencia.
error-formula-no-power = Esta fórmula es cero en todas partes o no tiene integral finita.
