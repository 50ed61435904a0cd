series-horizontal = Horizontal
series-vertical = Vertical
error-no-pattern-file = Abre o pega un archivo de diagrama.
error-row-length = Esta fila tiene { $found } números, y corresponden { $wanted }.
error-pattern-ends = El archivo acaba antes de dar todas las muestras que anuncia. Expórtalo de nuevo.
error-pattern-count = Esto no es un número de muestras válido.
error-sample-count = El bloque acaba con { $found } muestras, pero anuncia { $wanted }.
error-cut-header = Aquí deberían venir los siete números de un corte. Puede que el número de muestras anterior esté mal.
error-pattern-few = Esto no es un diagrama de radiación: hacen falta niveles finitos en tres ángulos o más, a cada frecuencia.
error-pattern-levels = Estos niveles no son de una antena: todos son cero o alguno es imposiblemente alto.
error-near-field-file = Esto es un campo cercano, cuyos niveles no son ganancias. Exporta el campo lejano.
error-ratios-only = Estos cortes solo traen el cociente de dos componentes, sin ganancia. Exporta las componentes.
error-grasp-code = GRASP no define ese valor de { $name } para un campo lejano.
error-scattered-field =
    Esto es el campo dispersado por una onda incidente, no el diagrama de una antena. Exporta la ganancia o la
    directividad.
error-feko-coordinates = Solo se leen coordenadas esféricas. Pide el campo lejano en θ y φ.
error-multipoles = Esta fuente contiene multipolos. Expórtala como campo lejano.
error-msi-plane = Un archivo MSI necesita un corte HORIZONTAL y otro VERTICAL.
error-msi-twice = Este corte aparece dos veces. Deja una sola antena en cada archivo.
error-msi-rows = Este corte debería dar la vuelta entera en { $wanted } filas, y tiene { $found }.
error-no-angle-column = Esto no es un diagrama de radiación: ninguna columna trae un ángulo. Llama a una Ángulo, Theta o Phi.
error-no-level-column = Esto no es un diagrama de radiación: ninguna columna trae ganancia, potencia o campo.
error-not-an-angle = Aquí debería haber un ángulo en grados, de dos vueltas como mucho.
error-negative-power = Una potencia no puede ser negativa. Indica que los niveles son decibelios o campo.
error-levels-not-for-format = El formato de este archivo ya dice qué son sus niveles. Vuelve a ponerlos en automático.
error-frequency-index = El archivo solo tiene { $count } frecuencias.
error-not-a-feed = Un alimentador necesita el diagrama en torno a un solo haz, y estos cortes no lo dan.
error-feed-too-large = Una antena de más de { $most } longitudes de onda no sirve de alimentador.
error-pattern-goes-on =
    Los números siguen más allá de las muestras que anuncia el archivo. Hay un recuento erróneo en su cabecera.
error-antenna-list =
    Esto es una lista de antenas, no un diagrama de radiación. Exporta una antena como MSI Planet o como tabla de
    ángulos y niveles.
error-matrix-across =
    Los números de esta fila deberían ser ángulos. Si son frecuencias, escribe cada una con su unidad, como en 900 MHz.
error-not-on-grid = Estas direcciones no están en cortes de φ constante. Exporta el diagrama en una malla de θ y φ.
note-gains-differ = El archivo da ganancias que no coinciden. Se usa la primera.
note-gain-too-high =
    En toda la esfera, estas ganancias suman { $excess } más que la potencia entregada. Puede que no sean dBi o que el
    muestreo sea demasiado grueso.
note-own-axes = La fuente está girada en su modelo. Aquí los ángulos se refieren a sus propios ejes.
note-losses = Los niveles se toman como pérdidas respecto al máximo.
note-elevation-is-theta = La elevación va de 0° a más de 90° en todos los acimuts, así que se mide desde el cénit.
note-averaged = Estos ángulos ya se habían dado. Se promedian las lecturas.
note-first-pattern = El archivo tiene { $count } diagramas a esta frecuencia, y se usa el primero.
note-dbd = La ganancia está en dBd, así que se sumaron 2,15 dB para dar dBi.
note-dbd-assumed =
    La ganancia no trae unidad. Se toma en dBd, como dice el formato, y se sumaron 2,15 dB; algunos fabricantes
    quieren decir dBi.
note-negative-losses = Los valores son negativos, así que se toman como niveles bajo la ganancia y no como pérdidas.
note-normalised = Los niveles son normalizados o relativos, así que el archivo no da la ganancia.
note-accepted-power = Las ganancias se refieren a la potencia aceptada, así que no cuenta la desadaptación.
note-rotated-frame =
    La polarización se refiere a unos ejes girados, que se toman como los habituales. La potencia total no cambia.
note-copolar-y = El archivo no dice hacia dónde va su campo copolar. Se toma según y.
note-grid-convention =
    El acimut de la malla se lee con el convenio habitual de GRASP. Comprueba hacia qué lado apunta el
    haz.
note-radians = Los ángulos abarcan justo media vuelta o una vuelta en radianes, y se toman como radianes.
note-levels-decibels = Los niveles no traen unidad y alguno es negativo, así que se toman como decibelios.
note-levels-power = Los niveles se toman como potencia, no como campo ni decibelios.
note-levels-field = Los niveles se toman como campo, y se elevan al cuadrado para dar potencia.
note-column-decibels = «{ $name }» no trae unidad y se toma como decibelios, igual que los demás niveles.
note-column-power = «{ $name }» se toma como potencia, no como campo ni decibelios.
note-column-field = «{ $name }» se toma como campo, y se eleva al cuadrado para dar potencia.
note-matrix-theta-down = La tabla se toma como una matriz con θ en vertical y φ en horizontal.
note-matrix-theta-across = La tabla se toma como una matriz con θ en horizontal y φ en vertical.
note-no-header = Sin encabezado, la primera columna se toma como el ángulo en grados.
note-no-header-sphere = Sin cabecera, las columnas se toman como { $names } y el nivel.
note-parts-added = Las dos columnas de niveles se toman como dos polarizaciones, y se suman sus potencias.
note-first-sweep = Se repiten los mismos ángulos. Solo se usa el primer barrido.
note-empty-cells = Se omitieron los niveles vacíos: { $count }.
note-first-frequency = El archivo tiene { $count } frecuencias. No se han usado las que siguen a la primera.
note-other-frequency = El diagrama usado es el de { $found }, no el de { $wanted }.
note-mirrored = El archivo solo cubre algunos φ. El resto se toma como su imagen en los planos xz e yz.
note-revolved =
    El archivo tiene un solo corte, que se hace girar en torno al eje z. Todo lo que queda fuera de su plano, y por
    tanto la directividad, es una estimación.
note-smoothed = Los niveles tienen unos { $noise } de ruido. El haz y sus lóbulos se leen en una copia suavizada.
note-partial-sphere =
    El archivo cubre θ de { $from } a { $to }. Fuera no se cuenta nada, así que la directividad puede salir demasiado
    alta.
note-two-planes =
    El archivo tiene dos cortes. La directividad y la vista 3D son estimaciones, obtenidas al sumarlos en decibelios.
note-cuts-about-beam =
    Para la directividad y la vista 3D, un corte se hace girar en torno a su haz, o dos se toman como planos
    perpendiculares.
note-feed-without-phase =
    El diagrama del alimentador no trae fase ni polarización. Se toma como una fuente puntual sin contrapolar.
note-feed-turned = El haz del alimentador no sigue su eje z, así que se ha girado hacia el reflector.
