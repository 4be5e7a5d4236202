#version 450 core

// A compute shader draws nothing. This one runs once a frame, to move two numbers on.
layout(local_size_x = 1) in;

layout(std430) buffer Motion {
    float angle;   // radians
    float speed;   // radians per second
};

uniform bool flicked;            // true only on the frame when Space goes down
uniform float delta;             // seconds since the last frame
uniform float impulse = 18.85;   // @range(1, 40)  The speed that one press adds
uniform float drag = 2.0;        // @range(0.1, 10) @log  How quickly the speed dies away

void main()
{
    if (flicked)
        speed += impulse;

    // Drag takes the same share of the speed in every second, however many frames that second has.
    float slower = speed * exp(-drag * delta);

    // Under such drag, the angle covered is exactly the speed lost, divided by the drag.
    angle += (speed - slower) / drag;
    speed = slower;
}
