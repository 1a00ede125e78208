/** One vertex shader for the railway, a short fragment shader for each layer, and the sky. */

import type { Layer } from './quads.ts';

const CAMERA = /* glsl */ `#version 300 es
  uniform vec3 uEye;
  uniform vec3 uRight;
  uniform vec3 uUp;
  uniform vec3 uForward;
  uniform vec2 uZoom;
`;

export const RAILWAY_VERTEX = /* glsl */ `${CAMERA}
  uniform vec3 uAmbient;
  uniform float uDarkness;
  uniform float uVisibility;
  uniform float uHeadlight;

  in vec3 aPosition;
  in vec2 aUV;
  in vec2 aSpreadAndGlow;
  in vec4 aColour;
  in vec4 aFinish;

  out vec2 vUV;
  out vec3 vPaint;
  out vec4 vLightAndHaze;
  out vec3 vGrain;
  out vec4 vSeenAndBeam;

  const float NEAR = 1.0;
  const float FAR = 6000.0;
  const vec3 LAMPLIGHT = vec3(0.62, 0.5, 0.32);
  const vec3 LIT_WINDOW = vec3(1.0, 0.8, 0.45);

  void main() {
    vec3 offset = aPosition - uEye + uRight * aSpreadAndGlow.x;
    vec3 seen = vec3(dot(offset, uRight), dot(offset, uUp), dot(offset, uForward));
    gl_Position = vec4(seen.xy * uZoom, (seen.z * (FAR + NEAR) - 2.0 * FAR * NEAR) / (FAR - NEAR), seen.z);

    vUV = aUV;
    vGrain = aFinish.rgb;

  #ifdef GLOWS
    vPaint = aColour.rgb;
    vLightAndHaze = vec4(aColour.a * mix(1.0, uDarkness, aSpreadAndGlow.y));
    vSeenAndBeam = vec4(0.0);
  #else
    float dark = max(uDarkness, 1.0 - aColour.a);
    float glow = aSpreadAndGlow.y * dark;
    float far = min(length(offset) / uVisibility, 1.0);
    vec3 light = uAmbient * aColour.a + LAMPLIGHT * aFinish.a * uDarkness;

    vPaint = mix(aColour.rgb, LIT_WINDOW, glow);
    vLightAndHaze = vec4(mix(light, vec3(1.0), glow), far * (0.6 + 0.4 * far) * aColour.a);
    vSeenAndBeam = vec4(seen, uHeadlight * dark);
  #endif
  }
`;

const FRAGMENT = /* glsl */ `#version 300 es
  uniform sampler2D uTexture;
  uniform vec3 uHorizon;
  uniform float uBlur;

  in vec2 vUV;
  in vec3 vPaint;
  in vec4 vLightAndHaze;
  in vec3 vGrain;
  in vec4 vSeenAndBeam;

  out vec4 finalColor;

  vec3 lit(vec3 colour) {
    vec3 seen = vSeenAndBeam.xyz;
    float width = 8.0 + 0.012 * seen.z * seen.z;
    float beam = vSeenAndBeam.w * width / ((width + dot(seen.xy, seen.xy)) * (1.0 + 0.0004 * seen.z * seen.z));

    return mix(colour * (vLightAndHaze.rgb + beam * vec3(1.0, 0.94, 0.8)), uHorizon, vLightAndHaze.a);
  }
`;

const blended = (sample: string) => /* glsl */ `${FRAGMENT}
  void main() {
    vec4 texel = ${sample};
    finalColor = vec4(lit(vPaint * texel.rgb / max(texel.a, 0.001)), 1.0) * texel.a;
  }
`;

export const RAILWAY_FRAGMENTS: Record<Layer, string> = {
  surfaces: /* glsl */ `${FRAGMENT}
    void main() {
      float grain = dot(texture(uTexture, vUV).rgb - 0.5, vGrain);
      finalColor = vec4(lit(vPaint * (1.0 + 2.0 * grain)), 1.0);
    }
  `,
  cutouts: /* glsl */ `${FRAGMENT}
    void main() {
      vec4 texel = texture(uTexture, vUV);
      if (texel.a < 0.45) discard;
      finalColor = vec4(lit(vPaint * texel.rgb / texel.a), 1.0);
    }
  `,
  // Sharp sleepers would seem to stand still or run backwards at speed, as wheels do on film.
  sleepers: blended('mix(texture(uTexture, vUV), textureLod(uTexture, vec2(vUV.x, 0.125), 5.0), uBlur)'),
  decals: blended('texture(uTexture, vUV)'),
  glows: /* glsl */ `${FRAGMENT}
    void main() {
      finalColor = vec4(vPaint, 1.0) * texture(uTexture, vUV).a * vLightAndHaze.a;
    }
  `,
};

export const SKY_VERTEX = /* glsl */ `${CAMERA}
  in vec2 aPosition;
  out vec3 vRay;

  void main() {
    vRay = uForward + uRight * aPosition.x / uZoom.x + uUp * aPosition.y / uZoom.y;
    gl_Position = vec4(aPosition, 0.99999, 1.0);
  }
`;

export const SKY_FRAGMENT = /* glsl */ `#version 300 es
  uniform sampler2D uTexture;
  uniform vec3 uHorizon;
  uniform vec3 uZenith;
  uniform vec3 uCloud;

  in vec3 vRay;
  out vec4 finalColor;

  void main() {
    float rise = max(vRay.y, 0.0);
    float cloud = texture(uTexture, vRay.xz * 0.11 / (rise + 0.09)).a;
    float cover = smoothstep(0.5, 0.66, cloud) * smoothstep(0.015, 0.11, rise);
    vec3 clear = mix(uHorizon, uZenith, rise / (rise + 0.16));

    finalColor = vec4(mix(clear, uCloud * (1.0 - 0.8 * max(cloud - 0.62, 0.0)), cover * 0.9), 1.0);
  }
`;
