input-polarization = Polarización
    .help = La del haz de la antena. Cada reflexión invierte el sentido circular, así que el alimentador puede tener el contrario.
    .x = Lineal, según x
    .y = Lineal, según y
    .rhcp = Circular a derechas
    .lhcp = Circular a izquierdas
section-pattern = Diagrama
input-cut_phi = Plano del corte amplio, φ
    .help = 0° es el plano xz y 90° el plano yz. Si se deja vacío, pasa por el haz.
input-cut_span = Alcance del corte amplio
    .help = Hasta 180° a cada lado. Si se deja vacío, es el mayor que sigue el ritmo de un deslizador.
input-probe_theta = Dirección de prueba, θ
    .help = Da la ganancia en una dirección, a cualquier ángulo del eje.
input-probe_phi = Dirección de prueba, φ

group-beam = Haz
value-gain = Ganancia
value-beamwidth_xz = Ancho de haz, xz
value-beamwidth_yz = Ancho de haz, yz
value-side_lobe_level = Lóbulo lateral
value-shoulder_level = Hombro del lóbulo principal
value-cross_polar_level = Nivel contrapolar
value-beam_x = Dirección del haz, hacia x
value-beam_y = Dirección del haz, hacia y
value-probe_co = Ganancia copolar en la dirección de prueba
value-probe_cross = Ganancia contrapolar en la dirección de prueba
value-effective_area = Área efectiva
value-far_field_distance = Inicio del campo lejano, 2D²/λ

axis-gain = Ganancia
axis-angle = Ángulo
series-co-polar = Copolar
series-cross-polar = Contrapolar
series-cross-polar-in = Contrapolar, { $plane }
caption-magnified = Ángulos desde el máximo, ampliados { $times } veces
action-full-circle = Calcular el círculo completo

figure-beam-cuts = Haz principal
    .description = Ganancia frente al ángulo en tres planos que pasan por el máximo de { $gain }, con el ancho a mitad de potencia y el mayor lóbulo lateral marcados.
figure-wide-cut = Corte amplio en φ = { $phi }
    .description = Ganancia frente al ángulo hasta { $span } a cada lado del eje.
figure-polar-cut = Diagrama polar en φ = { $phi }
    .description = La ganancia como radio de un diagrama polar, hasta { $span } a cada lado del eje.
figure-uv-map = Mapa copolar
    .description = Ganancia en el plano u-v, con curvas de nivel a 3, 10, 20 y 30 dB bajo el máximo de { $gain }.
figure-cross-polar-map = Mapa contrapolar
    .description = Ganancia contrapolar en el plano u-v, con curvas de nivel a 3, 10, 20 y 30 dB bajo su máximo de { $gain }.
figure-pattern-3d = Diagrama en 3D
    .description = El haz principal y sus primeros lóbulos como un sólido cuyo radio es la ganancia en decibelios.

error-no-beam = No se forma ningún haz delante de la antena. Apunta el alimentador al reflector, desde cerca de su foco.
warning-no-single-beam = No se forma un haz único: el diagrama está a menos de 3 dB de su máximo también en otras direcciones. Los valores describen el lóbulo más intenso cerca de donde apuntan los rayos, y puede haber otro más intenso más lejos.
warning-not-converged = La integral no convergió dentro del límite de trabajo: su último refinamiento cambió el campo en { $error } del máximo.

input-scale = Escala
    .decibels = Decibelios
    .power = Potencia
    .field = Campo
input-depth = Margen mostrado
value-directivity = Directividad
axis-relative-level = Nivel relativo
axis-relative-power = Potencia relativa
axis-relative-field = Campo relativo
series-xz = Plano xz
series-yz = Plano yz
figure-polar-cuts = Diagrama polar
    .description = Los cortes principales del diagrama, con el nivel como radio.
figure-straight-cuts = Diagrama
    .description = El nivel frente al ángulo en torno al haz, con el ancho a media potencia y el mayor lóbulo lateral señalados.
figure-sphere-3d = Diagrama en 3D
    .description = El diagrama como un sólido cuyo radio es el nivel.
figure-sphere-map = Mapa de la esfera
    .description = El nivel sobre θ y φ, con curvas a 3, 10 y 20 dB bajo el máximo.
error-taper-too-light = Incluso el alimentador más ancho de este tipo da aquí { $limit }. Pide ese nivel o uno menor.
error-no-horn = Ninguna bocina de este tipo da un nivel tan bajo en el borde. Pide uno mayor o da su tamaño.
error-below-cutoff =
    Con este tamaño no pasa ninguna onda: el corte está en { $cutoff }. Hazlo mayor que { $limit } o sube la
    frecuencia.
