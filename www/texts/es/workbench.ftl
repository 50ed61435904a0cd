loading = Cargando
calculating = Calculando
cancel = Cancelar
cancelled = Cancelado. Lo que se muestra corresponde a los datos anteriores.
try-again = Reintentar
dismiss = Descartar
copied = Copiado
not-copied = El navegador no permitió copiar
error-old-browser = Este navegador no tiene WebAssembly SIMD. Usa Chrome 91, Firefox 101, Safari 16.4 o posteriores.
error-breakdown = El cálculo se interrumpió ({ $why }). Tus datos se conservan.
error-loading = No se pudo cargar una parte de Boresight ({ $why }). Comprueba la conexión.
no-calculator = No existe la calculadora «{ $id }».
notice-unreadable = No se pudo leer «{ $part }» y se omitió.
notice-left-out = Se omitió «{ $part }». { $why }
notice-newer-link = Este enlace viene de una versión más reciente de Boresight y puede no abrirse completo.
notice-omitted = «{ $name }» no cabía en el enlace. Vuelve a abrir ese archivo.
notice-unknown-name = Aquí no hay nada llamado «{ $name }».
notice-bad-exercise = No se pudo leer el ejercicio; en su lugar se muestra la calculadora.
panel-figures = Figuras
panel-compare = Comparar
panel-values = Valores
panel-working = Desarrollo
panel-sweep = Barrido
panel-solve = Despejar
panel-about = Modelo
about-idea = Sobre este modelo
about-assumptions = Qué supone
about-range = Dónde es válido
estimate-off = { $gap } respecto a { $exact }
copy-all-latex = Copiar todo como LaTeX
pinned = Fijado
now = Ahora
change = Cambio
inputs-changed = Datos que difieren
open-in-boresight = Abrir en Boresight
warning-count =
    { $count ->
        [one] Este resultado tiene un aviso
       *[other] Este resultado tiene { $count } avisos
    }
