case 24.301 annex C A device in a reboot loop keeps to its limit on attaches (our addition)

ue attaches-per-hour=3
1  use attaching on A
repeat 2
    wait 5s
    power cut
    power on
    expect ATTACH-REQUEST
end
2  power cut
   power on
   check eps-reason=back-off:attach-limit eps-next-try=59min50s
3  expect ATTACH-REQUEST after 1h from 1
