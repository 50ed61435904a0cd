title = Hélice
summary = La hélice axial de polarización circular y la pequeña en modo normal: ganancia, haz y diseño.
keywords = antena helicoidal modo axial normal Kraus King Wong polarización circular satélite
about =
    .idea =
        Cuando una espira mide cerca de una longitud de onda, una onda recorre el hilo justo a la velocidad que hace
        que todas las espiras se sumen en el eje, y el campo gira con el arrollamiento. Una hélice mucho menor es a la
        vez un dipolo corto y una espira pequeña.
    .assumptions =
        El modelo de Kraus es un arreglo de espiras, cada una con diagrama cos θ. La integral suma una onda
        progresiva de amplitud constante a lo largo del hilo real. Ninguno tiene plano de masa ni pérdidas. Con menos
        de media longitud de onda de circunferencia, la corriente se toma uniforme.
    .range =
        El modo axial vale con pasos cercanos a 13° y más de tres espiras, desde 3/4 de longitud de onda de
        circunferencia hasta un límite que baja con la longitud: 4/3 con 5 espiras, 1,25 con 10 y 1,1 con 30. En ese
        margen, el arreglo de Kraus supera hasta en 5 dB a una solución de onda completa, y de ordinario en 1 a 3 dB.
        La ganancia de King y Wong se ajusta a medidas cerca de la frecuencia de máxima ganancia. La resistencia es
        fiable al 20 %.
preset-satellite = Diez espiras a 2,4 GHz
preset-design = Diseñada para 15 dBi
preset-feed = Un alimentador corto para parábola
preset-normal = Modo normal

input-diameter = Diámetro
input-spacing = Paso entre espiras
input-target_gain = Ganancia deseada
input-design_rule = Según la fórmula de
    .king-wong = King y Wong
    .kraus = Kraus
input-winding = Arrollamiento
    .right = A derechas
    .left = A izquierdas
input-model = Modelo para los valores
    .kraus = Arreglo de Kraus
    .integral = Integral de radiación
input-phasing = Velocidad de la onda
    .increased = Directividad aumentada
    .ordinary = Radiación longitudinal ordinaria
value-mode = Modo
    .axial = Axial
    .normal = Normal
    .other = Ninguno
value-input_resistance = Resistencia de entrada
value-velocity_factor = Velocidad de fase entre c
value-axial_band = Banda del modo axial
value-king_wong_gain = Ganancia según King y Wong
value-kraus_gain = Ganancia según Kraus
value-kraus_beamwidth = Ancho de haz según Kraus
value-kraus_axial_ratio = Relación axial según Kraus
value-field_ratio = |Eθ| / |Eφ|
value-axial_length = Longitud según el eje
value-wire_length = Longitud del hilo
step-turn = Longitud de una espira, en longitudes de onda
step-velocity = Velocidad de fase a lo largo del hilo
step-resistance = Resistencia de entrada, alimentada en el eje
step-beamwidth = Ancho de haz según Kraus
step-kraus = Ganancia según Kraus
step-king-wong = Ganancia según King y Wong
step-field-ratio = Campo del dipolo entre el de la espira
step-radiation = Resistencia de radiación
axis-turns = Espiras desde la alimentación
series-kraus = Arreglo de Kraus
series-integral = Integral de radiación
series-best = Óptima
series-circular = Circular, transversal
mark-conical = Haces cónicos
figure-shape = La hélice
    .description = El hilo de perfil y a escala, con su alimentación, su diámetro, su paso y su longitud.
figure-chart = Carta de los modos
    .description =
        La circunferencia frente al paso, con las regiones de los modos axial y normal. Al cambiar la frecuencia, la
        hélice se mueve por una recta que pasa por el origen.
error-normal-design =
    Una hélice tan pequeña tiene la ganancia de un dipolo con cualquier número de espiras. Hazla de una longitud de
    onda de circunferencia.
error-gain = Con esta circunferencia y este paso, la fórmula llega como mucho a { $limit }.
warning-not-axial =
    Con estas espiras, el modo axial necesita una circunferencia de 0,75 a unas { $most } longitudes de onda. Estas
    cifras lo suponen igualmente, y la ganancia puede salir 10 dB alta. Compruébalas con el simulador.
warning-optimistic =
    La directividad del modelo supera en { $excess } al ajuste de King y Wong a ganancias medidas. Compruébala con el
    simulador.
warning-beyond-data = Las fórmulas se ajustaron con pasos de 11,5° a 15° y de 3 a 35 espiras.
warning-long-wire =
    El hilo es demasiado largo para la corriente uniforme que suponen estas cifras. La resistencia real es otra, y pueden
    serlo el diagrama y la polarización, muy distintos con una longitud de onda de hilo o más. Compruébalas con el simulador.
