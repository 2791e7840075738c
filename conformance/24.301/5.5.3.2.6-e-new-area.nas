case 24.301 5.5.3.2.6 An update starts again at once in a new area, even a listed one

use registered
cells A=suitable B=serving
expect TRACKING-AREA-UPDATE-REQUEST on B
wait 5s
handover A
expect TRACKING-AREA-UPDATE-REQUEST on A eps-update-type=ta-updating
check eps-update-status=not-updated T3430=15s
