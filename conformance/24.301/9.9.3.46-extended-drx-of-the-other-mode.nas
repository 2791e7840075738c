case 24.301 9.9.3.46 An eDRX value of the other S1 mode is read by notes 4 to 6 of its table

variant absent coverage=narrowband given=0x11
variant narrowband coverage=narrowband given=0x16 used=2
variant wideband coverage=normal given=0x1f used=13
cell A coverage=$coverage
ue extended-drx=0x12
use attaching
use secure
send EMM:ATTACH-ACCEPT extended-drx-parameters=$given
expect ATTACH-COMPLETE
if absent
    observe no extended-drx
else
    observe extended-drx edrx-value $used paging-time-window 1
end
