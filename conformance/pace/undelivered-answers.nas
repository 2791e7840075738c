case 24.301 5.6.1.6 An answer that is never delivered is not repeated without end
variant paging
variant complete

if paging
    use registered on A
    page
    repeat 8
        expect SERVICE-REQUEST
        undelivered
    end
    silence 5s
    release
    # A new page is a reason of its own.
    page
    expect SERVICE-REQUEST
else
    use registered-and-connected on A
    wait 1min
    send GUTI-REALLOCATION-COMMAND guti=GUTI-2
    repeat 9
        expect GUTI-REALLOCATION-COMPLETE
        undelivered
    end
    silence 5s
end
