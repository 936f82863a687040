disable: [easy-dimension-as-drawn, straight-length-as-drawn, simplify-where-there-is-room]
