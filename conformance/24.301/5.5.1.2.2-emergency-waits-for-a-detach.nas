case 24.301 5.5.1.2.2 An emergency that waits for a detach is refused if no cell is left by then

use registered
user detach
expect DETACH-REQUEST
user connect emergency=yes
cells A=off
observe refused connect no-cell
