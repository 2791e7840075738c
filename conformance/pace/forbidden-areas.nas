case 24.301 5.3.2 The UE goes past 40 areas that refuse it, but round a 41st only with pauses

for n in 1..41
    cell c$n eutran tac=$n serving
end
power on
# The 41st reject pushes the first area off the list, which is no step forward.
repeat 48
    expect ATTACH-REQUEST
    send ATTACH-REJECT cause=15 plain
    release
end
expect ATTACH-REQUEST after 10s
