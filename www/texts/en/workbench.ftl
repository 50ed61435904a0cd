loading = Loading
calculating = Calculating
cancel = Cancel
cancelled = Cancelled. What is shown is for the earlier inputs.
try-again = Try again
dismiss = Dismiss
copied = Copied
not-copied = The browser did not allow copying
error-old-browser = This browser lacks WebAssembly SIMD. Use Chrome 91, Firefox 101, Safari 16.4 or later.
error-breakdown = The calculation broke down ({ $why }). Your inputs are kept.
error-loading = Part of Boresight could not be loaded ({ $why }). Check the connection.
no-calculator = There is no calculator “{ $id }”.
notice-unreadable = “{ $part }” could not be read and was left out.
notice-left-out = “{ $part }” was left out. { $why }
notice-newer-link = This link comes from a newer version of Boresight, and may not open whole.
notice-omitted = “{ $name }” was too large for the link. Open that file again.
notice-unknown-name = Nothing here is called “{ $name }”.
notice-bad-exercise = The exercise could not be read, so the calculator is shown instead.
panel-figures = Figures
panel-compare = Compare
panel-values = Values
panel-working = Working
panel-sweep = Sweep
panel-solve = Solve
panel-about = Model
about-idea = About this model
about-assumptions = What it assumes
about-range = Where it holds
estimate-off = { $gap } from { $exact }
copy-all-latex = Copy all as LaTeX
pinned = Pinned
now = Now
change = Change
inputs-changed = Inputs that differ
open-in-boresight = Open in Boresight
warning-count =
    { $count ->
        [one] This result has a warning
       *[other] This result has { $count } warnings
    }
