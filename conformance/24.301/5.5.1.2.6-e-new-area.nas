case 24.301 5.5.1.2.6 An attach starts again at once in a new tracking area

use attaching
wait 5s
cells B=suitable
handover B
expect ATTACH-REQUEST on B
check T3410=15s
