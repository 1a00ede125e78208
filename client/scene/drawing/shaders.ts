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
  uniform float uFog;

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
  out vec3 vOffset;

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
    vOffset = offset;

  #ifdef GLOWS
    vPaint = aColour.rgb;
    vLightAndHaze = vec4(aColour.a * mix(1.0, uDarkness, aSpreadAndGlow.y));
    vLightAndHaze *= 1.0 - uFog * smoothstep(0.75, 1.0, length(offset) / uVisibility);
    vSeenAndBeam = vec4(0.0);
  #else
    float dark = max(uDarkness, 1.0 - aColour.a);
    float glow = aSpreadAndGlow.y * dark;
    float far = min(length(offset) / uVisibility, 1.0);
    float haze = mix(far * (0.6 + 0.4 * far), 1.0 - pow(1.0 - far, 2.6), uFog);
    vec3 light = uAmbient * aColour.a + LAMPLIGHT * aFinish.a * uDarkness;

    vPaint = mix(aColour.rgb, LIT_WINDOW, glow);
    vLightAndHaze = vec4(mix(light, vec3(1.0), glow), haze * aColour.a);
    vSeenAndBeam = vec4(seen, uHeadlight * dark);
  #endif
  }
`;

const FRAGMENT = /* glsl */ `#version 300 es
  uniform sampler2D uTexture;
  uniform vec3 uHorizon;
  uniform float uBlur;
  uniform float uWet;
  uniform float uAutumn;
  uniform float uFog;
  uniform vec3 uEye;

  in vec2 vUV;
  in vec3 vPaint;
  in vec4 vLightAndHaze;
  in vec3 vGrain;
  in vec4 vSeenAndBeam;
  in vec3 vOffset;

  out vec4 finalColor;

  vec3 lit(vec3 colour) {
    vec3 seen = vSeenAndBeam.xyz;
    float width = 8.0 + 0.012 * seen.z * seen.z;
    float beam = vSeenAndBeam.w * width / ((width + dot(seen.xy, seen.xy)) * (1.0 + 0.0004 * seen.z * seen.z));

    vec3 air = uHorizon + uFog * beam * vec3(0.2, 0.19, 0.16);

    return mix(colour * (vLightAndHaze.rgb + beam * vec3(1.0, 0.94, 0.8)), air, vLightAndHaze.a);
  }

  vec3 fallColour(float chance) {
    return mix(vec3(0.66, 0.24, 0.07), vec3(0.92, 0.68, 0.14), chance);
  }
`;

export const RAILWAY_FRAGMENTS: Record<Layer, string> = {
  surfaces: /* glsl */ `${FRAGMENT}
    void main() {
      float grain = dot(texture(uTexture, vUV).rgb - 0.5, vGrain);
      vec3 colour = vPaint * (1.0 + 2.0 * grain);
      float grass = step(0.9, vGrain.r);

      // Rain darkens what it falls on, and hard level ground mirrors the sky when seen at a slant.
      if (uWet > 0.0) {
        float level = step(0.95, abs(normalize(cross(dFdx(vOffset), dFdy(vOffset))).y));
        float slant = pow(1.0 - abs(normalize(vOffset).y), 7.0);
        float gloss = level * (1.0 - grass) * (1.0 - 0.75 * vGrain.g) * clamp(0.45 - 5.0 * grain, 0.1, 0.8);
        colour = mix(colour * (1.0 - 0.3 * level), vec3(0.82, 0.86, 0.9), slant * gloss);
      }

      colour *= mix(vec3(1.0), vec3(1.16, 0.95, 0.85), uAutumn * grass);
      finalColor = vec4(lit(colour), 1.0);
    }
  `,
  // Broad leaves are the only yellowish green on the sheet. Each tree's tint decides what it turns to.
  cutouts: /* glsl */ `${FRAGMENT}
    void main() {
      vec4 texel = texture(uTexture, vUV);
      if (texel.a < 0.45) discard;

      vec3 colour = texel.rgb / texel.a;
      float turned = uAutumn * step(colour.r * 1.02, colour.g) * step(colour.b * 1.15, colour.r);
      vec3 fall = fallColour(fract(vPaint.r * 9.0 + vPaint.b * 4.3)) * colour.g * 2.1;
      finalColor = vec4(lit(mix(vPaint * colour, fall, turned * 0.85)), 1.0);
    }
  `,
  // Sharp sleepers would seem to stand still or run backwards at speed, as wheels do on film.
  sleepers: /* glsl */ `${FRAGMENT}
    vec4 fallenLeaves() {
      vec2 ground = (vOffset.xz + mod(uEye.xz, 64.0)) * 6.0;
      vec2 cell = mod(floor(ground), 384.0);
      vec3 chance = fract(sin(dot(cell, vec2(12.99, 78.23)) + vec3(0.0, 1.0, 2.0)) * 4375.85);
      vec2 within = fract(ground) - 0.35 - 0.3 * chance.yz;
      float leaf = step(chance.x, 0.4) * step(length(within + within.yx * (chance.y - 0.5)), 0.3);
      float smeared = max(uBlur, smoothstep(8.0, 35.0, vSeenAndBeam.z));

      return vec4(fallColour(mix(chance.z, 0.4, smeared)), 1.0) * mix(leaf, 0.2, smeared);
    }

    void main() {
      vec4 texel = mix(texture(uTexture, vUV), textureLod(uTexture, vec2(vUV.x, 0.125), 5.0), uBlur);
      texel.rgb *= vPaint * (1.0 - 0.3 * uWet);

      if (uAutumn > 0.0) {
        vec4 leaves = fallenLeaves();
        texel = leaves + texel * (1.0 - leaves.a);
      }

      finalColor = vec4(lit(texel.rgb / max(texel.a, 0.001)), 1.0) * texel.a;
    }
  `,
  decals: /* glsl */ `${FRAGMENT}
    void main() {
      vec4 texel = texture(uTexture, vUV);
      finalColor = vec4(lit(vPaint * texel.rgb / max(texel.a, 0.001)), 1.0) * texel.a;
    }
  `,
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
  uniform float uFog;
  uniform float uWet;

  in vec3 vRay;
  out vec4 finalColor;

  void main() {
    float rise = max(vRay.y, 0.0);
    float cloud = texture(uTexture, vRay.xz * 0.11 / (rise + 0.09)).a;
    float cover = smoothstep(0.5, 0.66, cloud + 0.12 * uWet) * smoothstep(0.015, 0.11, rise) * (1.0 - uFog);
    vec3 clear = mix(uHorizon, uZenith, rise / (rise + 0.16));

    finalColor = vec4(mix(clear, uCloud * (1.0 - 0.22 * uWet - 0.8 * max(cloud - 0.62, 0.0)), cover * 0.9), 1.0);
  }
`;
