case 23.122 3.1 The radio layer hears of every PLMN that is set aside, the fifth too

# In manual mode nothing but that list changes with the reject.
for n in 1..5
  cell V$n eutran plmn=002-0$n serving
end
usim forbidden-plmns=002-01,002-02,002-03,002-04,002-05
power on
for n in 1..5
  user select-manually 002-0$n
  expect ATTACH-REQUEST on V$n
  use accept-attach
  release
  user detach
  expect DETACH-REQUEST
  send DETACH-ACCEPT
  release
  user attach
  expect ATTACH-REQUEST on V$n
  send ATTACH-REJECT cause=42
  observe select
  release
  check suitable=no
end
