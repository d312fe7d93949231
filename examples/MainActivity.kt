// Passes Android's Back to the webview. Dioxus 0.7 listens only for a key that Android 16 does not send to an app that
// targets API 36: https://developer.android.com/about/versions/16/behavior-changes-16#predictive-back
// Dioxus 0.8 does this itself.

package dev.dioxus.main

import android.webkit.WebView
import androidx.activity.OnBackPressedCallback

// dx copies this file as it is, so this must name the `identifier` in Dioxus.toml.
typealias BuildConfig = com.example.headroom.BuildConfig

class MainActivity : WryActivity() {
    override fun onWebViewCreate(webView: WebView) {
        onBackPressedDispatcher.addCallback(this, object : OnBackPressedCallback(true) {
            override fun handleOnBackPressed() {
                if (webView.canGoBack()) return webView.goBack()
                // With this callback out of the way, Android leaves the app.
                isEnabled = false
                onBackPressedDispatcher.onBackPressed()
                isEnabled = true
            }
        })
    }
}
